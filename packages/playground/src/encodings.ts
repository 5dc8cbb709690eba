/** What the page offers to write, each with a glimpse of how it looks. */

export const OVERLOAD_ENCODINGS = {
  discriminator: 'one operation, with oneOf',
  fragment: '/teams#AddMember',
  'dot-segments': '/AddMember/../teams',
  query: '/items?action=list',
  'media-type': 'application/vnd.x.v2+json',
  versions: 'put: { versions: […] }',
  array: 'get: [ … ]',
  'x-ms-paths': 'as Azure writes them',
  templates: '/rooms/{id} beside /rooms/{name}',
};

export const MULTI_SEGMENT_ENCODINGS = {
  greedy: '{path+}',
  rfc6570: '{+path}',
  wildcard: '{path=**}',
  star: '{*path}',
  'x-multi-segment': 'a mark on the parameter',
  expanded: '{path1}/{path2}',
};
