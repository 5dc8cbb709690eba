import { CONVERSION_FLAGS, OVERLAY } from '../commands/convert-flags';
import type { Declarations } from '../commands/declared';
import { JOINING_FLAGS } from '../commands/join-flags';
import { ROUTING_FLAGS } from '../routing/shared-flags';

const { config, ...ROUTER_FLAGS } = ROUTING_FLAGS;

/** The flags of each command that an entry of `outputs` takes as keys. The others are about a whole run. */
export const ENTRY_FLAGS = {
  convert: { ...CONVERSION_FLAGS, overlay: OVERLAY },
  join: JOINING_FLAGS,
  router: ROUTER_FLAGS,
} satisfies Record<string, Declarations>;
