import type { Encoding, Transform } from '@oas-xform/core';
import { array } from './encodings/array';
import { discriminator } from './encodings/discriminator';
import { fragment } from './encodings/fragment';
import { versions } from './encodings/versions';

/** The overload encodings. A family that is in several is read by them in this order. */
export const encodings: readonly Encoding[] = [discriminator, versions, array, fragment];

/** The transforms that spell multi-segment parameters. */
export const spellings: readonly Transform[] = [];

export const ALIASES: ReadonlyMap<string, string> = new Map([['multi-segment', 'x-multi-segment']]);
