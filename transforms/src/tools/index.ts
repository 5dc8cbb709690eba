// What the rest of the library uses of `--for`.
export { adviseOnTools } from './advice';
export { chooseForm } from './choose';
export { unshape } from '../way-back/patch/unshape';
export { tools, type Tool } from './rows';
export type { Shape, ShapeContext } from './shape';
