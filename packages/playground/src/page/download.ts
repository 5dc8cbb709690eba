import { zipSync } from 'fflate';
import { textsOf, type Source } from '../job';

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

const baseNameOf = (file: string): string => file.slice(file.lastIndexOf('/') + 1);

/** A browser drops the folders from a file's name, so a document of several files is downloaded as a ZIP archive. */
export function downloadDocument(source: Source, archive: 'input' | 'converted'): void {
  const name = baseNameOf(source.file);
  if (!source.referenced) return download(name, source.text);
  const files = [...textsOf(source)].map(([file, text]) => [file, new TextEncoder().encode(text)] as const);
  download(
    `${name.replace(/\.\w+$/, '')}-${archive}.zip`,
    new Uint8Array(zipSync(Object.fromEntries(files))),
  );
}
