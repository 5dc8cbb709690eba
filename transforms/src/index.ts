export * from './convert';
export * from './documents';
export { encodings } from './registry';
export { toolNamed, tools, type Shape, type ShapeContext, type Tool } from './tools';
