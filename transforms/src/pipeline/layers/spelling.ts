import { groupBy, type Context, type Encoding, type PathItem, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { shapesOf, spelledSets } from '../../spellings/related';
import { respell, undoSpellings } from '../../spellings/spelling';
import { hiddenShapes, shapesSpelledEarly, spellingSettingsOf, type SpellingSettings } from '../history';
import { encodingLayer } from './encoding';
import type { Layer, Lifted, Where } from './layer';

const shapeOfItem = ({ entry }: PathItem): string => openapi.shapeOf(entry.key);

/** Lifts the spelling from the chosen families and from the paths that depend on them, except for the `skipped` shapes. */
function liftSpelling(
  input: Specification,
  where: Where,
  skipped: () => ReadonlySet<string>,
  encodings: readonly Encoding[],
  context: Context,
): Lifted | undefined {
  const all = spelledSets(input);
  if (all.length === 0) return undefined;
  const families = model.familiesOf(input);
  const chosen = new Set(families.filter((family) => where(family, input)).map(({ shape }) => shape));
  const left = skipped();
  const sets = all
    .map((items) => items.filter((item) => !left.has(shapeOfItem(item))))
    .filter((items) => items.some((item) => chosen.has(shapeOfItem(item))));
  if (sets.length === 0) return undefined;

  const shapes = shapesOf(sets.flat());
  const selects = (key: string): boolean => shapes.has(openapi.shapeOf(key));
  const specification = undoSpellings(input, { ...context, selects });

  // A copy comes back only if the document had it, so that one which was deleted by hand stays deleted.
  const present = new Set(families.map(({ shape }) => shape));
  const keepsCopy = (path: string): boolean => present.has(openapi.shapeOf(path));
  const settings = (): SpellingSettings[] => sets.map((items) => spellingSettingsOf(items, input));
  const putBack = (changed: Specification): Specification =>
    [...groupBy(settings(), ({ spelling }) => spelling)].reduce((current, [spelling, alike]) => {
      const earlierShapes = new Set(alike.flatMap((each) => each.earlierShapes));
      const again: Context = {
        options: {
          depth: Math.max(...alike.map(({ depth }) => depth)),
          multiSegment: alike.flatMap(({ multiSegment }) => multiSegment),
          reversible: true,
        },
        selects: (key) => earlierShapes.has(openapi.shapeOf(key)),
        changed: () => undefined,
      };
      // The step may have written an encoding that hides the operations. The spelling must then go beneath it.
      const hidden = hiddenShapes(current, encodings);
      const isInTheWay: Where = ({ shape }) => hidden.has(shape) && earlierShapes.has(shape);
      const lifted = encodingLayer.lift(current, isInTheWay, encodings, context);
      const respelled = respell(lifted?.specification ?? current, spelling, again, { keepsCopy });
      return lifted?.putBack(respelled) ?? respelled;
    }, changed);
  return { specification, putBack };
}

/** A spelling that was written after the encoding, and so treated a merged operation or a list as one operation. */
export const lateSpellingLayer: Layer = {
  lift: (input, where, encodings, context) =>
    liftSpelling(input, where, () => shapesSpelledEarly(input, encodings), encodings, context),
};

/** A spelling that was written before the encoding. Its records can be read once the encoding has been lifted. */
export const earlySpellingLayer: Layer = {
  lift: (input, where, encodings, context) =>
    liftSpelling(input, where, () => hiddenShapes(input, encodings), encodings, context),
};
