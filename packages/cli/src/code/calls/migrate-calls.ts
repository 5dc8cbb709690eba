import type { Node } from 'ts-morph';
import { shown } from '../../files/paths';
import type { FileChanges } from '../edits/changes';
import { replace } from '../edits/edit';
import { quoted } from '../edits/layout';
import { orUndecided, someOf, Undecided } from '../edits/revision';
import type { Migration } from '../migration/migration';
import type { CallSite } from '../sites/call-site';
import { Clients } from '../sites/client';
import { callSitesIn } from '../sites/find';
import type { Codebase } from '../sources/project';
import { keysOf } from '../syntax/definition';
import { stringIn } from '../syntax/expression';
import { notLiteral, reviseCall, type CallRevision } from './call';
import { checkOnlyUses, sharedKeysOf, type SharedKey } from './shared-key';

/** Undefined for a node in a file that `--code` does not name. */
type ChangesAt = (node: Node) => FileChanges | undefined;

interface CallPlan {
  readonly site: CallSite;
  /** Undefined for a call that stays as it is. */
  readonly outcome: CallRevision | Undecided | undefined;
}

/** Where a warning about a call stands: at its key, or at the name that leads there. */
const anchorOf = ({ key, via, call }: CallSite): Node =>
  [via?.[0], key].find((node) => node?.getSourceFile() === call.getSourceFile()) ?? call;

/** Writes the new key, if every call that shares it agrees on one. */
function changeKey(
  key: SharedKey,
  plans: readonly CallPlan[],
  codebase: Codebase,
  changesAt: ChangesAt,
): undefined {
  const [old = ''] = keysOf(key.value);
  const wanted = plans.flatMap(({ outcome }) => (outcome instanceof Undecided ? [] : (outcome?.key ?? old)));
  const [next = old, ...others] = new Set(wanted);
  if (next === old && others.length === 0) return;
  if (stringIn(key.value) === undefined) throw notLiteral(old, next);
  const refuse = (reason: string, hint: string): never => {
    throw new Undecided(`the key ${old} changes, but ${reason}`, hint);
  };
  if (wanted.length < plans.length)
    refuse('another call that shares it cannot be migrated', 'migrate them together');
  if (others.length > 0)
    refuse(`the calls that share it need ${someOf([next, ...others])}`, 'give each its own');
  const file = shown(key.value.getSourceFile().getFilePath());
  const changes =
    changesAt(key.value) ?? refuse(`it is written in ${file}`, 'name that file under --code too');
  checkOnlyUses(key, codebase);
  const edits = [replace(key.value, quoted(next, key.value))];
  changes.checkRoomFor(edits);
  changes.add(key.value, { edits, warnings: [] });
}

/** The calls that share a key that changes are migrated together, or not at all. */
export function migrateCalls(
  codebase: Codebase,
  migrations: readonly Migration[],
  changesAt: ChangesAt,
): void {
  const clients = new Clients(codebase.scripts);
  const planFor = (site: CallSite): CallPlan => ({
    site,
    outcome: orUndecided(() => {
      const revision = reviseCall(site, migrations, clients);
      changesAt(site.call)?.checkRoomFor(revision?.edits ?? []);
      return revision;
    }),
  });
  const leave = (site: CallSite, why: Undecided): void =>
    changesAt(site.call)?.leave(anchorOf(site), 'undecided-call', why);

  for (const key of sharedKeysOf(codebase.scripts.flatMap(callSitesIn))) {
    const plans = key.sites.map(planFor);
    for (const { site, outcome } of plans) if (outcome instanceof Undecided) leave(site, outcome);
    const obstacle = orUndecided(() => changeKey(key, plans, codebase, changesAt));
    for (const { site, outcome } of plans) {
      if (!outcome || outcome instanceof Undecided) continue;
      if (obstacle) leave(site, obstacle);
      else changesAt(site.call)?.add(anchorOf(site), outcome);
    }
  }
}
