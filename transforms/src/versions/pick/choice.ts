import type { Node, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import { requiringVersions } from '../version-parameter';
import { includesVersion, isVersion, servedTo } from '../identify/order';
import {
  allowedValues,
  linesOf,
  versionedOverloads,
  versionsOrDefault,
  type Versioned,
} from '../identify/overloads';

/** What a pick does with one overload. */
export type Fate =
  | {
      readonly stays: true;
      readonly overload: model.Overload;
      readonly fragment: string | undefined;
      readonly operation: Node;
    }
  /** A dropped overload's links are redirected to its `successor`, or removed if there is none. */
  | {
      readonly stays: false;
      readonly overload: model.Overload;
      readonly successor: model.Overload | undefined;
    };

/** Decides the fate of each overload of a group. */
export type Chooser = (group: model.Group) => Fate[];

function survivorsOf(line: readonly Versioned[], version: string): readonly Versioned[] {
  const available = line.flatMap(versionsOrDefault);
  const served = servedTo(version, available);
  // If all versions are plain names and none is the wanted one, they are unrelated to it, so all overloads stay.
  if (served === undefined) return available.some(isVersion) ? [] : line;
  return line.filter((each) => includesVersion(versionsOrDefault(each), served));
}

/** Removes the version from an overload's key. If the key stated a selector, the operation now declares it. */
function withoutVersionInKey(
  { overload, selector, tokens }: Versioned,
  keepsLabels: boolean,
  specification: Specification,
): Fate {
  const kept = tokens.filter(({ selects }) => selects || keepsLabels).map(({ text }) => text);
  let { operation } = overload;
  if (selector?.stated && selector.value !== undefined) {
    const declared = overload.parameters.find(({ id }) => id === selector.id);
    const isSaid = declared?.required && allowedValues(declared, specification).length === 1;
    if (selector.place === 'body') kept.push(...(selector.constant ? [] : [model.formatToken(selector)]));
    else if (!isSaid) operation = requiringVersions(overload, selector, [selector.value], specification);
  }
  return { stays: true, overload, fragment: kept.join('&') || undefined, operation };
}

const unchanged = (overload: model.Overload): Fate => ({
  stays: true,
  overload,
  fragment: overload.fragment,
  operation: overload.operation,
});

export const changesNothing = (fate: Fate): boolean =>
  fate.stays && fate.operation === fate.overload.operation && fate.fragment === fate.overload.fragment;

/** From each line of overloads (see `linesOf`), keeps the one of that version, or else the newest earlier one. */
export const newestUpTo =
  (version: string, specification: Specification): Chooser =>
  (group) => {
    const all = versionedOverloads(group, specification);
    if (all.every(({ versions }) => versions.length === 0)) return group.overloads.map(unchanged);
    const lines = linesOf(all).map((line) => ({ line, survivors: survivorsOf(line, version) }));
    const keepsLabels = lines.flatMap(({ survivors }) => survivors).length > 1;
    return lines.flatMap(({ line, survivors }) =>
      line.map((each): Fate => {
        if (!survivors.includes(each))
          return { stays: false, overload: each.overload, successor: survivors[0]?.overload };
        return each.versions.length === 0
          ? unchanged(each.overload)
          : withoutVersionInKey(each, keepsLabels, specification);
      }),
    );
  };
