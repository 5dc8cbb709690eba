// Reading, comparing and changing nodes, as `tree.get` and the like.
export * from '../source/tree/access';
export * from '../source/tree/build';
export * from '../source/tree/compare';
export { commentsAround, fitsInFlow, hasComments, leadOf } from '../source/tree/layout';
export * from '../source/tree/needle';
export * from '../source/tree/node';
