import { unshape } from '../../way-back/patch/unshape';
import type { Layer } from './layer';

/**
 * The changes that `--for` made for a tool. They are lifted from the whole document, because they reach into shared
 * components. They suit only the form that they were made for, so a note takes the place of putting them back.
 */
export const shapesLayer: Layer = {
  lift(input) {
    const specification = unshape(input);
    if (specification === input) return undefined;
    return {
      specification,
      putBack(changed) {
        input.report('info', undefined, {
          code: 'shapes-removed',
          cause: 'what --for changed has been taken back, to convert the document',
          hint: 'run --for again if a tool needs it',
        });
        return changed;
      },
    };
  },
};
