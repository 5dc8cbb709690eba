import { useEffect, useState } from 'preact/hooks';
import { isJson } from '../editor/extensions';
import type { Source } from '../job';

const nameFor = (text: string): string => (isJson(text) ? 'api.json' : 'api.yaml');

/** Whether a paste is a new document: it is aimed at no field, or at the input with all of that selected. */
function opensDocument(target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return true;
  return !target.closest('input, textarea, .cm-editor') || target.closest('.all-selected') !== null;
}

/** Opens a file that is chosen or dropped anywhere on the page, and a text that is pasted. */
export function useOpening(onOpen: (source: Source) => void) {
  const [dragging, setDragging] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  function open(source: Source): void {
    setRefusal(undefined);
    onOpen(source);
  }

  function openFile(file: File): void {
    // A byte order mark stays, as the way back is judged by bytes.
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    file
      .arrayBuffer()
      .then((bytes) => open({ file: file.name, text: decoder.decode(bytes) }))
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
    if (!text || !opensDocument(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
    open({ file: nameFor(text), text });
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
