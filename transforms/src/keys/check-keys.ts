import { model, type Specification, type TransformOptions } from '@oas-xform/core';

export const checkKeys = (specification: Specification, { multiSegment }: TransformOptions): boolean =>
  model.checkKeys(specification, multiSegment);
