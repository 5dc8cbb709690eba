import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { mapField, mapResolved } from './operation-parts';

/** openapi-python-client writes code that does not load if a required body has several media types. */
export const optionalBody: Shape = {
  name: 'optional-body',
  givesUp: 'a body with several media types is not required',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) =>
      mapField(operation, 'requestBody', (body) =>
        mapResolved(body, 'requestBodies', specification, (own) =>
          tree.keys(tree.get(own, 'content')).length > 1 ? tree.omit(own, 'required') : own,
        ),
      ),
    ),
};
