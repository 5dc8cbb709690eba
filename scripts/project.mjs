import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Writes into dist/ through a rename, so that a command that starts meanwhile finds a whole file. */
export function emit(name, content, mode = 0o644) {
  mkdirSync(join(root, 'dist'), { recursive: true });
  const temporary = join(root, 'dist', `.${name}.${process.pid}`);
  writeFileSync(temporary, content, { mode });
  renameSync(temporary, join(root, 'dist', name));
}
