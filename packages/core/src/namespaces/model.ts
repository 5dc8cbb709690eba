// Path items, groups, overloads and selectors, as `model.groupsOf` and the like.
export * from '../model/check-keys';
export * from '../model/condition';
export * from '../model/fragment';
export * from '../model/overload';
export * from '../model/path-item';
export * from '../model/prefix';
export * from '../model/selector';
