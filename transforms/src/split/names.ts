import type { Node } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { labelFor } from '../path-items/labels';
import type { Case, Division } from './cases/case';
import { idOf, type Subject } from './subject';

/** Gives a case the `operationId`, the summary and the key of an overload. */

const AFTER_SUMMARY = ['description', 'consumes', 'produces', 'parameters', 'requestBody', 'responses'];

/** Leaves out the old id where a schema's name starts with it, as `AddActionSmsRequest` does with `addAction`. */
function withoutStem(ending: string, stem: string): string {
  const repeated = openapi.pascalCase(stem);
  const rest = ending.slice(repeated.length);
  return ending.startsWith(repeated) && /[a-z\d][A-Z]/.test(repeated) && /^[A-Z]/.test(rest) ? rest : ending;
}

/** Returns the old id with the case's name, in the style of the old one: `send_mail` gives `send_mail_stream`. */
export function operationIdFor(
  { operation, method, path }: Subject,
  { name }: Case,
  position: number,
): string {
  const stem = tree.textAt(operation, 'operationId') ?? openapi.operationIdFor(method, path);
  const ending = withoutStem(openapi.pascalCase(name), stem) || String(position);
  const separator = stem.includes(' ') ? ' ' : /^[^A-Z]*([-_])[^-_A-Z]*$/.exec(stem)?.[1];
  if (separator === undefined) return (/[a-z]/.test(stem) ? stem : stem.toLowerCase()) + ending;
  const words = ending.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, separator);
  return stem + separator + words.toLowerCase();
}

/**
 * Returns the old summary with what sets the case apart. Without one, a member's title will do, or else the old id
 * stands in. A second split adds to the first one's parenthesis.
 */
export function summaryFor(subject: Subject, { name, caption = name, schema }: Case): string {
  const summary = tree.textAt(subject.operation, 'summary')?.trim().replace(/\.$/, '');
  if (!summary && caption === schema?.title) return caption;
  const old = summary || idOf(subject);
  const isRepeat = subject.criteria.length > 0 && old.endsWith(')');
  return isRepeat ? `${old.slice(0, -1)}, ${caption})` : `${old} (${caption})`;
}

/** Sets a text in its place, with its quotes if it has one line. */
export function withText(
  operation: Node,
  key: 'operationId' | 'summary' | 'description',
  text: string,
): Node {
  const old = tree.get(operation, key);
  const before = {
    operationId: ['summary', ...AFTER_SUMMARY],
    summary: AFTER_SUMMARY,
    description: AFTER_SUMMARY,
  };
  const isSimple = old?.kind === 'scalar' && !old.text.includes('\n') && !tree.hasComments(old);
  return tree.set(operation, key, isSimple ? tree.withText(old, text) : text, before[key]);
}

/** Returns the token that a case adds to the fragment: its selector, or else a label. */
function tokenFor(subject: Subject, { operation, name, selector }: Case, position: number): string {
  const { item, method, specification } = subject;
  const label = /[\p{L}\p{N}]/u.test(name) ? name : String(position);
  const token = selector
    ? model.tokenFor(selector, model.overloadOf(item, method, operation, specification), specification)
    : labelFor(label, item, [operation], specification);
  // These would make YAML quote a plain key, and the way back would keep the quotes.
  return token.replace(/[,[\]]|:(?= |$)/g, encodeURIComponent);
}

/** Returns the fragment of a case's overload: that of the operation, followed by the case's token. */
export const fragmentFor = (subject: Subject, each: Case, position: number): string | undefined =>
  each.isDefault
    ? subject.fragment
    : [subject.fragment || [], tokenFor(subject, each, position)].flat().join('&');

/** Whether every case has an overload already, written by hand or left by a run with `--strip`. */
export function isWrittenApart(subject: Subject, { cases }: Division, group: readonly Subject[]): boolean {
  const fragments = new Set(
    group.filter(({ method }) => method === subject.method).map(({ fragment }) => fragment),
  );
  return fragments.size > 1 && cases.every((each, index) => fragments.has(fragmentFor(subject, each, index)));
}
