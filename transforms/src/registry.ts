import type { Encoding, Transform } from '@oas-xform/core';
import { fragment } from './encodings/fragment';

/** The overload encodings. A family that is in several is read by them in this order. */
export const encodings: readonly Encoding[] = [fragment];

/** The transforms that spell multi-segment parameters. */
export const spellings: readonly Transform[] = [];

export const ALIASES: ReadonlyMap<string, string> = new Map([['multi-segment', 'x-multi-segment']]);
