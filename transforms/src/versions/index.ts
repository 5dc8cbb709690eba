export type { JoinDocument } from './join/inputs';
export { join, type JoinOptions, type JoinResult } from './join/join';
export { fileLabelOf } from './labels';
export { split, versionsIn, type VersionDocument } from './split';
export { DOCUMENTS } from './target';
export { versionsOf } from './identify/list';
