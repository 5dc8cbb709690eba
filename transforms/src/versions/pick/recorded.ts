import { damagedRecord, RECORDS, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { parseVersion, PREVIEW_NAME } from '../../path-items/version-name';
import type { JoinRecord } from '../join-record';
import { isLabelOf } from '../labels';
import {
  declaredAs,
  parseVersionParameter,
  requiringVersions,
  type VersionParameter,
} from '../version-parameter';
import { includesVersion, isPreview, isVersionLabel } from '../identify/order';
import { allowedValues } from '../identify/overloads';
import type { Chooser, Fate } from './choice';

/** Choosing among the overloads of a joined document, where a version has exactly what its input had. */

/** The versions that an overload names: in its record, or in its key if it was added by hand. */
function versionsNamedBy(
  { operation, fragment, item }: model.Overload,
  all: readonly string[],
  specification: Specification,
): readonly string[] | undefined {
  const recorded = tree.get(operation, RECORDS.versions.key);
  // A stored join may have no record beside an input's own label of a rarer kind, such as `2024-09-30.alder`.
  const isLabel = (token: string): boolean =>
    isVersionLabel(token) &&
    (includesVersion(all, token) || !parseVersion(token)?.suffix || PREVIEW_NAME.test(token));
  const named = recorded ? tree.textsOf(recorded) : (fragment?.split('&').filter(isLabel) ?? []);
  const unknown = named.find((version) => !includesVersion(all, version));
  if (unknown !== undefined)
    damagedRecord(
      specification,
      recorded ?? item.entry,
      `${unknown} is not among the versions of ${RECORDS.join.key}`,
    );
  return recorded || named.length > 0 ? named : undefined;
}

/** An overload of a joined document. */
interface Joined {
  readonly overload: model.Overload;
  /** The versions that it names, or else all. */
  readonly versions: readonly string[];
  /** The position of the first version that it names, or -1 if it names none. */
  readonly since: number;
  /** Whether it has a version's label and no record. */
  readonly isByHand: boolean;
  /** Its fragment without the label. Overloads that agree in this are versions of each other. */
  readonly line: string | undefined;
}

function joinedOf(overload: model.Overload, all: readonly string[], specification: Specification): Joined {
  const named = versionsNamedBy(overload, all, specification);
  const isByHand = named !== undefined && !tree.has(overload.operation, RECORDS.versions.key);
  return {
    overload,
    versions: named ?? all,
    since: all.findIndex((version) => includesVersion(named ?? [], version)),
    isByHand,
    line: ownFragment(overload, named ?? [], []),
  };
}

/**
 * Returns the overloads that a version has. One that was labelled by hand takes the place of those before it, from
 * its version on, until a later one takes its own. A preview's holds for that preview alone.
 */
function overloadsIn(version: string, joined: readonly Joined[], all: readonly string[]): Joined[] {
  const position = all.indexOf(version);
  const begun = joined.filter(({ since, isByHand }) =>
    isByHand && isPreview(all[since] ?? '') ? since === position : since <= position,
  );
  const replaces = (later: Joined, earlier: Joined): boolean =>
    (later.isByHand || earlier.isByHand) && later.line === earlier.line && later.since > earlier.since;
  return begun.filter(
    (each) =>
      (each.isByHand || includesVersion(each.versions, version)) &&
      !begun.some((other) => replaces(other, each)),
  );
}

/** The fragment without the label that the join put last. `standIns` are what `--fragment-style` may have made of it. */
function ownFragment(
  { fragment }: model.Overload,
  versions: readonly string[],
  standIns: readonly (string | undefined)[],
): string | undefined {
  const tokens = fragment?.split('&') ?? [];
  const last = tokens.at(-1) ?? '';
  const isAdded =
    versions.some((version) => isLabelOf(last, version)) || standIns.includes(model.parseToken(last).name);
  return isAdded ? tokens.slice(0, -1).join('&') || undefined : fragment;
}

/** The version parameter, if the overload takes this version by it. */
function selectorOf(
  overload: model.Overload,
  version: string,
  { by = '' }: JoinRecord,
  specification: Specification,
): VersionParameter | undefined {
  const wanted = parseVersionParameter(by);
  const declared = wanted && declaredAs(wanted, overload.parameters);
  return declared && allowedValues(declared, specification).includes(version) ? declared : undefined;
}

/** Keeps exactly the overloads that a version had, under the keys that it had. */
export const recordedIn =
  (version: string, record: JoinRecord, specification: Specification): Chooser =>
  ({ overloads }) => {
    const all = record.versions.map((each) => each.version);
    const joined = overloads.map((overload) => joinedOf(overload, all, specification));
    const own = overloadsIn(version, joined, all).map(({ overload }) => overload);
    const only = own.length === 1 && overloads.length > 1 ? own[0] : undefined;
    return joined.map(({ overload, versions }): Fate => {
      if (!own.includes(overload)) return { stays: false, overload, successor: only };
      const selector = selectorOf(overload, version, record, specification);
      const standIns = [selector?.name, tree.textAt(only?.operation, 'operationId')];
      return {
        stays: true,
        overload,
        // What all versions share was never labelled.
        fragment:
          versions.length < all.length ? ownFragment(overload, versions, standIns) : overload.fragment,
        operation: selector
          ? requiringVersions(overload, selector, [version], specification)
          : overload.operation,
      };
    });
  };
