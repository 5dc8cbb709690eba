// What the other workspace packages build on. The published surface is chosen in packages/cli.
export * from './diagnostic';
export { groupBy } from './group-by';
export { describeUnknown, likelyName } from './likely-name';
export * from './limits';
export { reachedFrom } from './reached-from';

export * as model from './namespaces/model';
export * as openapi from './namespaces/openapi';
export * as tree from './namespaces/tree';

export * from './source/tree/access';
export * from './source/tree/build';
export * from './source/tree/compare';
export { commentsMissingFrom } from './source/tree/comments';
export { checkSize, parseFile, type SourceFile } from './source/file';
export { printFile } from './source/print/file';
export { reformat } from './source/print/reformat';
export { lineStart } from './source/tree/trivia';
export { commentsAround, fitsInFlow, hasComments, leadOf } from './source/tree/layout';
export * from './source/tree/node';
export { refuseRepeatedKeys, repeatedEntries } from './source/tree/repeated-keys';

export * from './record/checksum';
export * from './record/table';

export * from './openapi/components';
export type { Loader } from './openapi/file-set';
export type { Role } from './openapi/grammar';
export * from './openapi/names';
export * from './openapi/operation';
export * from './openapi/operation-lists';
export * from './openapi/path-forms';
export * from './openapi/path-parameter';
export * from './openapi/pointer';
export { checkRepeatedKeys } from './openapi/repeated-keys';
export * from './openapi/schema';
export * from './openapi/specification';
export * from './openapi/template';
export * from './openapi/unclear-key';
export type { Found } from './openapi/walk';

export * from './model/condition';
export * from './model/fragment';
export { outdatedImportIn } from './model/imported-item';
export * from './model/overload';
export * from './model/path-item';
export * from './model/record';
export * from './model/selector';

export type { FileRights } from './homes/home';

export * from './pipeline/detect';
export * from './pipeline/encoding';
export * from './references/follow-moves';
export * from './references/operation-ids';
export { discardComments } from './pipeline/rescue-comments';
export { Pass } from './pipeline/pass';
export * from './pipeline/run';
export { currentEncoding, recordedSource } from './pipeline/source-note';
export * from './pipeline/to-encoding';
export * from './pipeline/transform';

export type { Inspection, Match, Matcher, RouteRequest } from './routing';
export * as routing from './routing';

export { overlayOf } from './overlay/overlay';
