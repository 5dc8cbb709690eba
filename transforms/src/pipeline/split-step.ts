import {
  COMMON_FORM,
  detect,
  type Context,
  type Encoding,
  type Family,
  type GroupChange,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { fragment } from '../encodings/fragment';
import { earlierPaths } from '../spellings/related';
import { encodingsWith } from '../registry';
import { candidatesIn, type SplitCandidate } from '../split/candidates';
import { ordersOf, type SplitOptions } from '../split/orders';
import { Splitting } from '../split/split-operations';
import { explainUnmet } from '../split/unmet';
import { Driver, everywhere, silent } from './driver';
import { encodingStep } from './encoding-step';
import type { Lifted } from './layers/layer';

/**
 * A split lies beneath every other layer. It writes fragments, so the encoding of a family is lifted for good, with a
 * record for `--undo`. A spelling is put back on the new overloads.
 */
function liftForSplit(
  input: Specification,
  isChosen: (key: string) => boolean,
  driver: Driver,
  context: Context,
): Lifted {
  const shaped = driver.lift(input, { shapes: everywhere }, silent(context));
  const where = ({ items }: Family): boolean => items.some(({ entry }) => isChosen(entry.key));
  // No encoding is inferred: a union that was written by hand is an ordinary operation here.
  const skipped = driver.encodings.map(({ name }) => name);
  const encoded = new Set(
    detect(shaped.specification, driver.encodings, { skipped })
      .filter(({ family, encodings }) => where(family) && encodings.some(({ name }) => name !== COMMON_FORM))
      .map(({ family }) => family.shape),
  );
  const common =
    encoded.size === 0
      ? shaped.specification
      : encodingStep(fragment, driver).apply(shaped.specification, {
          ...context,
          options: { reversible: true },
          selects: (key) => encoded.has(openapi.shapeOf(key)),
        });
  const spelled = driver.lift(common, { lateSpelling: where, earlySpelling: where }, silent(context));
  return {
    specification: spelled.specification,
    putBack: (changed) => shaped.putBack(spelled.putBack(changed)),
  };
}

/** Returns the document as a split sees it. */
const viewOf = (input: Specification, driver: Driver, context: Context): Specification =>
  liftForSplit(input, () => true, driver, silent(context)).specification;

/** Lists what could be split in a document in any encoding. */
export function splitCandidates(
  input: Specification,
  own: readonly Encoding[],
  selects?: Context['selects'],
): Generator<SplitCandidate> {
  const context: Context = { options: {}, selects: () => true, changed: () => undefined };
  return candidatesIn(viewOf(input.aside(), new Driver(encodingsWith(own)), context), selects);
}

/** Returns the step of `--split-by` and of `splits`. */
export function splitStep(options: SplitOptions, driver: Driver): Transform {
  const orders = ordersOf(options);
  return {
    name: 'split',
    apply(input, context) {
      if (orders.length === 0) return input;
      const quiet = input.aside();
      const view = viewOf(quiet, driver, context);
      const changes: GroupChange[] = [];
      const changed: Context['changed'] = (change) => changes.push(change);
      const trial = new Splitting(view === quiet ? input : view.aside(input), orders, {
        ...context,
        changed,
      });
      explainUnmet(trial, options);
      if (changes.length === 0) return input;
      if (view === quiet) {
        for (const change of changes) context.changed(change);
        return trial.result;
      }

      // The trial has lifted the layers of every path. Those that it did not split keep theirs, and so their bytes.
      const outlines = new Set(changes.map(({ path }) => openapi.outlineOf(path)));
      const shapes = new Set(
        [...earlierPaths(input)].flatMap(([{ entry }, path]) =>
          outlines.has(openapi.outlineOf(path)) ? openapi.shapeOf(entry.key) : [],
        ),
      );
      const isChosen = (key: string): boolean =>
        outlines.has(openapi.outlineOf(key)) || shapes.has(openapi.shapeOf(key));
      const lifted = liftForSplit(input, isChosen, driver, context);
      const selects: Context['selects'] = (key, method) => isChosen(key) && context.selects(key, method);
      return lifted.putBack(new Splitting(lifted.specification, orders, { ...context, selects }).result);
    },
  };
}
