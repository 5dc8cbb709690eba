// Reading, comparing and changing nodes, as `tree.get` and the like.
export * from '../source/access';
export * from '../source/build';
export * from '../source/compare';
export { commentsAround, fitsInFlow, hasComments, leadOf } from '../source/layout';
export * from '../source/needle';
export * from '../source/node';
