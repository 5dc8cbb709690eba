export * from './convert';
export { encodings } from './registry';
