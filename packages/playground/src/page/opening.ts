import { useEffect, useState } from 'preact/hooks';
import { isDocument, type Source } from '../job';

interface Handlers {
  onFile(source: Source): void;
  onPaste(text: string): void;
}

const isInField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('input:not([type]), textarea, .cm-merge-a, .cm-panel') !== null;

/** Opens a file that is chosen or dropped anywhere on the page, and a whole document that is pasted outside a field. */
export function useOpening({ onFile, onPaste }: Handlers) {
  const [dragging, setDragging] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  function openFile(file: File): void {
    setRefusal(undefined);
    // A byte order mark stays, as the way back is judged by bytes.
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    file
      .arrayBuffer()
      .then((bytes) => onFile({ file: file.name, text: decoder.decode(bytes) }))
      .catch(() => setRefusal(`${file.name} cannot be read as UTF-8 text. Open a YAML or JSON file.`));
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) openFile(file);
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (!text || isInField(event.target) || !isDocument(text)) return;
    event.preventDefault();
    event.stopPropagation();
    setRefusal(undefined);
    onPaste(text);
  }

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      document.addEventListener(type, drag, options);
    document.addEventListener('paste', paste, options);
    return () => listening.abort();
  });

  return { openFile, dragging, refusal };
}
