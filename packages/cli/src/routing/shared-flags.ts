import type { routing } from '@oas-xform/core';
import { absolute, STDIN } from '../files/paths';
import { TRAILING_SLASH_CHOICES } from './read-routes';

/** How to read the document: for `inspect`, `match` and `router`. */
export interface ReadingFlags {
  from: string[] | undefined;
  'multi-segment': string[] | undefined;
  /** False for `--no-config`. */
  config: string | false | undefined;
}

/** For `match` and `router`. */
export interface RoutingFlags extends ReadingFlags {
  'trailing-slash': routing.TrailingSlash | undefined;
}

const list = { type: 'string', array: true, nargs: 1 } as const;

export const READING_FLAGS = {
  from: { ...list, describe: 'Read only ENCODING, instead of detecting it' },
  'multi-segment': { ...list, describe: 'Path parameters called NAME may hold slashes' },
  config: {
    type: 'string',
    requiresArg: true,
    describe: 'Read FILE, not oas-xform.config.*; --no-config for none',
  },
} as const;

export const ROUTING_FLAGS = {
  ...READING_FLAGS,
  'trailing-slash': {
    type: 'string',
    nargs: 1,
    choices: TRAILING_SLASH_CHOICES,
    describe: 'The RULE for a final slash: strict (default) or ignore',
  },
} as const;

export const fileOf = (argument: string): string => (argument === '-' ? STDIN : absolute(argument));
