import { RECORDS, type Encoding, type Specification, type Transform } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { spellings, spellingsIn } from '../spellings/spelling';
import type { ChosenForm } from './choose';

/** Chooses the steps that `--for` runs before it applies the shapes. */

/** What `--for` needs of the rest of the library. */
export interface Converter {
  readonly encodings: readonly Encoding[];
  /** One transform of several, each given by name or as it is. */
  pipeline(targets: readonly (string | Transform)[]): Transform;
}

export const isOneOf = (kind: readonly { name: string }[], step: Transform): boolean =>
  kind.some(({ name }) => name === step.name);

/** Equal templates are read unasked only in a document that has no other overloads. This asks for them. */
function readingTemplates(step: Transform): Transform {
  return {
    name: step.name,
    apply: (specification, context) =>
      [context.options.from ?? []].flat().length > 0
        ? specification
        : step.apply(specification, { ...context, options: { ...context.options, from: 'templates' } }),
  };
}

/** Whether two original paths differ in nothing but how their parameters are spelled, as `{a=notes/*}` and `{a=tasks/*}` do. */
function differInSpellingAlone({ root }: Specification): boolean {
  const keys = model
    .writtenItems(root)
    .map(({ entry }) => tree.textAt(entry.value, RECORDS.template.key) ?? entry.key);
  const shapes = new Set(keys.map(openapi.shapeOf));
  return new Set([...shapes].map(openapi.outlineOf)).size < shapes.size;
}

/** `x-multi-segment` gives way to `expanded` where it would make one path of two, and so one function. */
function spellingStep(
  spelling: string,
  { isSeparate, encoding }: ChosenForm,
  converter: Converter,
): Transform {
  const [own, expanded] = [converter.pipeline([spelling]), converter.pipeline(['expanded'])];
  // Labels keep such paths apart, and so need no limit on the depth.
  if (spelling !== 'x-multi-segment' || (isSeparate && encoding === 'dot-segments')) return own;
  return {
    name: own.name,
    apply(specification, context) {
      const expands = differInSpellingAlone(specification) || spellingsIn(specification).includes('expanded');
      return (expands ? expanded : own).apply(specification, context);
    },
  };
}

/** The row's spelling and encoding around the user's own steps, unless those have one. */
export function stepsFor(tool: ChosenForm, given: readonly Transform[], converter: Converter): Transform[] {
  const hasSpelling = given.some((step) => isOneOf(spellings, step));
  const hasEncoding = given.some((step) => isOneOf(converter.encodings, step));
  const encode = converter.pipeline([tool.encoding ?? 'discriminator']);
  const twinsAs = tool.isSeparate ? encode : converter.pipeline(['discriminator']);
  // The spelling comes first, since keys that it makes equal are then merged.
  return [
    ...(tool.spelling === undefined || hasSpelling ? [] : [spellingStep(tool.spelling, tool, converter)]),
    ...given,
    ...(hasEncoding ? [] : [encode]),
    ...(hasEncoding || !tool.mergesTemplates ? [] : [readingTemplates(twinsAs)]),
  ];
}
