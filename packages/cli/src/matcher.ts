export { createMatcher, type MatcherOptions } from './routing/library';
