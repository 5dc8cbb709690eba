import type { Context, Encoding, PathItem, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { shapesOf, spelledSets } from '../spellings/related';
import { encodingLayer } from './layers/encoding';
import type { Layer, Lifted, Where } from './layers/layer';
import { shapesLayer } from './layers/shapes';
import { earlySpellingLayer, lateSpellingLayer } from './layers/spelling';

/**
 * Conversions lie on a document in layers. The records of a layer describe the document as it was when that layer
 * was written, so nothing beneath a layer may change while it is on. A step therefore names the layers that are in
 * its way. The driver lifts them from the outside in, runs the step, and puts them back from the inside out.
 */

/** The layers, from the outermost to the innermost. Each path has its spelling on one side of its encoding. */
const LAYERS = {
  shapes: shapesLayer,
  lateSpelling: lateSpellingLayer,
  encoding: encodingLayer,
  earlySpelling: earlySpellingLayer,
} satisfies Record<string, Layer>;

/** Names the layers that a step needs lifted, and says from which families of paths. */
export type Needs = { readonly [name in keyof typeof LAYERS]?: Where | undefined };

export const everywhere: Where = () => true;

/** Returns a context whose changes stay out of the run's summary. */
export const silent = (context: Context): Context => ({ ...context, changed: () => undefined });

export class Driver {
  /** `encodings` are all that the run knows, the user's own among them. */
  constructor(readonly encodings: readonly Encoding[]) {}

  /** Lifts layers. The caller decides whether to put them back. */
  lift(input: Specification, needs: Needs, context: Context): Lifted {
    openapi.declareLists(input, this.encodings);
    let specification = input;
    const lifted: Lifted[] = [];
    for (const [name, layer] of Object.entries(LAYERS)) {
      const where = needs[name as keyof Needs];
      const one = where && layer.lift(specification, where, this.encodings, context);
      if (!one) continue;
      specification = one.specification;
      lifted.push(one);
    }
    return {
      specification,
      putBack: (changed) => lifted.reduceRight((current, layer) => layer.putBack(current), changed),
    };
  }

  /** Runs `act` beneath some layers. If it changes nothing, the input is returned as it is. */
  beneath(
    input: Specification,
    needs: Needs,
    context: Context,
    act: (specification: Specification) => Specification,
  ): Specification {
    const lifted = this.lift(input, needs, silent(context));
    const result = act(lifted.specification);
    return result === lifted.specification ? input : lifted.putBack(result);
  }

  /** Lifts every layer from the selected paths and those that depend on them, and puts none back. */
  liftAll(input: Specification, context: Context): Specification {
    openapi.declareLists(input, this.encodings);
    const isSelected = ({ entry }: PathItem): boolean => context.selects(entry.key);
    const related = shapesOf(
      spelledSets(input)
        .filter((items) => items.some(isSelected))
        .flat(),
    );
    const selected: Where = ({ shape, items }) => related.has(shape) || items.some(isSelected);
    const needs = { shapes: everywhere, lateSpelling: selected, encoding: selected, earlySpelling: selected };
    return this.lift(input, needs, { ...context, options: { ...context.options, undo: true } }).specification;
  }
}
