// What OpenAPI says, as `openapi.parametersOf` and the like.
export * from '../openapi/components';
export * from '../openapi/expressions';
export { IDENTIFIER_KEYS, Identifiers } from '../openapi/identifiers';
export { linksOf, parametersSetFor, parseLinkKey } from '../openapi/links';
export * from '../openapi/names';
export * from '../openapi/operation';
export * from '../openapi/operation-lists';
export * from '../openapi/pointer';
export * from '../openapi/grammar';
export * from '../openapi/searches';
export * from '../openapi/subtypes';
export * from '../openapi/unions';
export * from '../openapi/walk';
export * from '../openapi/schema';
export * from '../openapi/template';
export * from '../openapi/path-forms';
export * from '../openapi/path-parameter';
export * from '../openapi/unclear-key';
