import * as model from '@oas-xform/core/model';
import { mergedEncoding } from '../merged-encoding';
import { ownMediaTypes } from '../merge/conditions';
import { byMediaType, findVersions } from '../infer/by-media-type';
import { storedMediaVersionOf } from '../way-back/stored-media-version';

/** One operation, whose `content` has a media type for each overload. */
export const mediaType = mergedEncoding({
  name: 'media-type',
  isSeveral: (operation, pathItem, specification) =>
    findVersions(operation, pathItem, specification).length > 0,
  splitter: byMediaType,
  formerSplitter: (step) => byMediaType(step, storedMediaVersionOf),

  accepts(family, step) {
    const { specification } = step;
    const alike = model
      .groupsOf(family.items, specification)
      .filter(
        ({ method, overloads }) =>
          step.selects(family, method) &&
          overloads.length > 1 &&
          ownMediaTypes({ overloads, specification }).length === 0,
      );
    for (const group of alike) {
      step.decline(family, group.method);
      specification.report('warning', group.overloads[0].operation, {
        code: 'not-by-media-type',
        cause: `media types do not tell the overloads of ${model.titleOf(group)} apart, so it stays as it is`,
        hint: 'give each a media type of its own, or convert to discriminator',
      });
    }
    return alike.length === 0;
  },
});
