import { ConversionError, startOf, type Diagnostic } from '@oas-xform/core';
import { convert } from '../../convert';
import type { ConvertOptions } from '../../options';
import { encodingsWith } from '../../registry';
import { parseVersionParameter, type VersionParameter } from '../version-parameter';
import { assemble } from './assemble';
import { readInputs, type JoinDocument } from './inputs';
import { planJoin } from './plan';
import { printJoined } from './print';
import { isProse, PROSE } from './prose';
import { keptApart } from './services';
import { summaryOf, type JoinSummary } from './summary';
import { warnOfMadeUpValues, warnOfMergedServices, warnOfRepeatedIdentifiers } from './warnings';

export interface JoinOptions extends Omit<ConvertOptions, 'from' | 'select' | 'pick' | 'undo' | 'rights'> {
  /** The parameter by which a request says its version, as `query.NAME` or `header.NAME`. */
  by?: string | undefined;
  /** Fields of prose, or extensions, in which versions may differ and still be shared, with the newest text. */
  ignoreField?: string | readonly string[] | undefined;
  /** The name of the joined document. A reference that still leads to another file is written as seen from here. */
  file?: string | undefined;
}

export interface JoinResult extends JoinSummary {
  text: string;
  /** Warnings and notes. An error is thrown, as a `ConversionError`. */
  diagnostics: Diagnostic[];
}

function refuse(cause: string, hint: string): never {
  throw new ConversionError(startOf('<options>'), { code: 'usage', cause, hint });
}

function checkDocuments(documents: readonly JoinDocument[]): void {
  const given: unknown = documents;
  if (!Array.isArray(given) || documents.some((document) => typeof document?.text !== 'string'))
    refuse(
      'join takes a list of documents',
      "give each as { text, file }, with the text that readFileSync(file, 'utf8') gives",
    );
  if (documents.length < 2) refuse('join needs two documents or more', 'name one for each version');
}

function versionParameterOf(by: string | undefined): VersionParameter | undefined {
  if (by === undefined) return undefined;
  const parameter =
    parseVersionParameter(by) ??
    refuse(
      `${by} names no query parameter or header`,
      'write query.NAME or header.NAME, as in header.Api-Version',
    );
  if (parameter.place === 'header' && /^(?:accept|content-type|authorization)$/i.test(parameter.name))
    refuse(
      `OpenAPI ignores a parameter for the header ${parameter.name}`,
      'name another header; versions in media types need no parameter',
    );
  return parameter;
}

function ignoredFields(ignoreField: JoinOptions['ignoreField']): string[] {
  const names: unknown[] = [ignoreField ?? []].flat();
  return names.map((name) =>
    typeof name === 'string' && isProse(name)
      ? name
      : refuse(
          `${String(name)} cannot be ignored, since it is neither prose nor an extension`,
          `name a field that starts with x-, or one of ${PROSE.join(', ')}`,
        ),
  );
}

/** Whether the options ask for a form that has no place for two operations of one key, each with its own servers. */
const needsOwnKeys = ({ to = [], for: tool, separate }: JoinOptions): boolean =>
  tool !== undefined || separate === true || mergesOverloads(to);

const mergesOverloads = (to: JoinOptions['to']): boolean =>
  [to].flat().some((target) => target === 'discriminator' || target === 'media-type');

/** Converts the joined document, which is in `fragment`, as the options ask. */
function written(text: string, options: JoinOptions): Pick<JoinResult, 'text' | 'diagnostics'> {
  const { to = [], format, strip } = options;
  const tool = options.for ?? (options.separate ? 'any' : undefined);
  const targets = [to].flat();
  if (targets.length === 0 && tool === undefined && format === undefined && !strip)
    return { text, diagnostics: [] };
  // Where the versions have no overloads, a union of their own is not to be taken for some.
  const names: unknown[] = encodingsWith(options.encodings ?? []).map(({ name }) => name);
  const from =
    tool === undefined && targets.length === 1 && names.includes(targets[0]) ? 'fragment' : undefined;
  const result = convert(text, { ...options, from, splitBy: undefined, splits: undefined });
  return {
    text: result.text,
    diagnostics: result.diagnostics.filter(({ code }) => code !== 'nothing-to-convert'),
  };
}

/** Makes one document of several. Synchronous, with no I/O; throws a `ConversionError` for input it cannot take. */
export function join(documents: readonly JoinDocument[], options: JoinOptions = {}): JoinResult {
  checkDocuments(documents);
  const by = versionParameterOf(options.by);
  const ignored = ignoredFields(options.ignoreField);
  const { load, encodings = [], file = '<joined>' } = options;
  const { inputs, format } = readInputs(documents, { load, encodings, output: file });
  const plan = planJoin(keptApart(inputs, needsOwnKeys(options)), by, ignored);
  warnOfRepeatedIdentifiers(plan);
  warnOfMadeUpValues(plan);
  if (options.for === undefined ? mergesOverloads(options.to) : !options.separate) warnOfMergedServices(plan);
  const joined = printJoined(assemble(plan), format, plan);
  const { text, diagnostics } = written(joined, { ...options, file });
  const ofInputs = inputs.flatMap(({ specification }) => specification.diagnostics);
  return { text, diagnostics: [...ofInputs, ...diagnostics], ...summaryOf(joined, plan) };
}
