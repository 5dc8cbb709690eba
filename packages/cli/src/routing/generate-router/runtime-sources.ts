// The bundler puts in the text of these files, so a generated router holds the very code that `match` runs.
/* eslint-disable no-restricted-imports -- these are read as text, not imported as code */
import table from '../../../../core/src/routing/runtime/table.ts?text' with { type: 'text' };
import form from '../../../../core/src/routing/runtime/form.ts?text' with { type: 'text' };
import multipart from '../../../../core/src/routing/runtime/multipart.ts?text' with { type: 'text' };
import body from '../../../../core/src/routing/runtime/body.ts?text' with { type: 'text' };
import request from '../../../../core/src/routing/runtime/request.ts?text' with { type: 'text' };
import pattern from '../../../../core/src/routing/runtime/pattern.ts?text' with { type: 'text' };
import path from '../../../../core/src/routing/runtime/path.ts?text' with { type: 'text' };
import segments from '../../../../core/src/routing/runtime/segments.ts?text' with { type: 'text' };
import pathParameters from '../../../../core/src/routing/runtime/path-parameters.ts?text' with { type: 'text' };
import basePath from '../../../../core/src/routing/runtime/base-path.ts?text' with { type: 'text' };
import constraint from '../../../../core/src/routing/runtime/constraint.ts?text' with { type: 'text' };
import mediaType from '../../../../core/src/routing/runtime/media-type.ts?text' with { type: 'text' };
import precedence from '../../../../core/src/routing/runtime/precedence.ts?text' with { type: 'text' };
import selectorIndex from '../../../../core/src/routing/runtime/selector-index.ts?text' with { type: 'text' };
import routeTree from '../../../../core/src/routing/runtime/route-tree.ts?text' with { type: 'text' };
import router from '../../../../core/src/routing/runtime/router.ts?text' with { type: 'text' };
import rewrite from '../../../../core/src/routing/runtime/rewrite.ts?text' with { type: 'text' };

/** Each after those that it imports. */
export const RUNTIME = [
  table,
  form,
  multipart,
  body,
  request,
  pattern,
  path,
  segments,
  pathParameters,
  basePath,
  constraint,
  mediaType,
  precedence,
  selectorIndex,
  routeTree,
  router,
  rewrite,
];
