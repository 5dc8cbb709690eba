export { convert } from './convert';
export { checkNames, type ConvertOptions } from './options';
export * from './pipeline/steps';
export * from './versions';
export { imposedTagOf } from './way-back/merged/imposed-tag';
export { encodings } from './registry';
export { chooseForm, tools, type Shape, type ShapeContext, type Tool } from './tools';
