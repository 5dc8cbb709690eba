import { usageError } from '../failure';
import { absolute, STDIN } from '../files/paths';

/** What the routing commands have in common. */

export const FROM_OPTION = {
  type: 'string',
  array: true,
  nargs: 1,
  describe: 'Read only this encoding, instead of detecting it',
} as const;

/** yargs makes a list of a flag that is repeated. */
export const once =
  (flag: string) =>
  (value: string | string[]): string => {
    if (Array.isArray(value)) throw usageError(`--${flag} is given more than once`, 'it takes one value');
    return value;
  };

export const fileOf = (argument: string): string => (argument === '-' ? STDIN : absolute(argument));
