import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { usualForms } from '../forms.mjs';
import { pageOf, recipeOf } from '../recipes.mjs';

/** The hook that makes fragment keys work, as docs/clients.md gives it. */

export const FORMS_WITH_HOOK = [...usualForms('client'), 'hook'];

/** Writes the hook into a trial's folder. @returns {string[]} The lines that import it, in the form that has it. */
export function importHook({ form, folder }) {
  if (form !== 'hook') return [];
  writeFileSync(join(folder, 'unlabelled.ts'), recipeOf('clients.md', 'unlabelled.ts'));
  return ["import { unlabelled } from './unlabelled';"];
}

/** @returns {string} The code in the manual's row for a client, which hands it the hook. In other forms, nothing. */
export function hookOf(name, { form }) {
  if (form !== 'hook') return '';
  const [, code] =
    new RegExp(`^\\| \`${name}\` +\\|[^\`\n]*\`([^\`]*unlabelled[^\`]*)\``, 'm').exec(pageOf('clients.md')) ??
    [];
  if (!code) throw new Error(`docs/clients.md has no hook for ${name}`);
  return code;
}
