// What the rest of the library uses of `--for`.
export { adviseOnTools } from './advice';
export { chooseForm } from './choose';
export { unshape } from '../way-back/patch/unshape';
export type { Tool } from './row';
export { tools } from './rows';
export type { Shape, ShapeContext } from './shape';
