// Built as a bundle of its own, which the command, its workers and the library all load. A transform in a
// configuration file thus throws the same `ConversionError` that the command catches.
import { guardHeap } from './heap';

export * from '@oas-xform/core';
export * from '@oas-xform/transforms';

guardHeap();
