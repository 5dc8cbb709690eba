import { SEPARATE, WRITING } from './convert-flags';
import { flag, list, text, type Declarations } from './declared';

/** The flags of `join` that say what to make. */
export const JOINING_FLAGS = {
  by: { ...text, describe: 'Declare what selects the version: query.NAME or header.NAME' },
  'ignore-field': { ...list, describe: 'Share what differs only in the field NAME, with the newest text' },
  to: { ...list, describe: 'Write ENCODING (fragment); several form a pipeline' },
  for: { ...text, describe: 'Write what works in TOOL' },
  separate: SEPARATE,
  ...WRITING,
  strict: { ...flag, describe: 'Fail if there are warnings' },
} as const satisfies Declarations;
