import {
  damagedRecord,
  discardComments,
  model,
  openapi,
  operationIdsOf,
  RECORDS,
  tree,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { mapField } from '../../infer/narrow';
import { withImplicitTags, withoutSwaggerTag } from '../implicit-tags';
import type { JoinedVersion, JoinRecord } from '../join-record';
import { isLabelOf } from '../labels';
import { OPERATION_IDS, renameIn, renameSchemes, type Names } from '../renaming';
import {
  componentId,
  componentsOf,
  holdsNoOperations,
  holdsSections,
  isWebhooks,
  mapComponents,
  schemasSection,
} from '../sections';
import { inheritedKeys, withDifference } from '../top-level';
import { declaredAs, parseVersionParameter, requiringVersions } from '../version-parameter';
import { includesVersion, isVersionLabel } from '../versions/order';
import { allowedValues } from '../versions/overloads';
import type { Chooser, Fate } from './choice';
import type { Kept } from './prune';

/** Taking one input back out of a joined document. */

/** By its record, else by its label, as an overload that was added by hand has. With neither, it is in all. */
function versionsHaving(
  { operation, fragment, item }: model.Overload,
  all: readonly string[],
  specification: Specification,
): readonly string[] {
  const recorded = tree.get(operation, RECORDS.versions.key);
  const named = recorded ? tree.textsOf(recorded) : (fragment?.split('&').filter(isVersionLabel) ?? []);
  const unknown = named.find((version) => !includesVersion(all, version));
  if (unknown !== undefined)
    damagedRecord(
      specification,
      recorded ?? item.entry,
      `${unknown} is not among the versions of ${RECORDS.join.key}`,
    );
  return recorded || named.length > 0 ? named : all;
}

/** Keeps exactly the overloads that a version had, under the keys that it had. */
export function recordedIn(version: string, record: JoinRecord, specification: Specification): Chooser {
  const all = record.versions.map((each) => each.version);
  const by = parseVersionParameter(record.by ?? '');
  const staying = (overload: model.Overload, versions: readonly string[], isAlone: boolean): Fate => {
    const declared = by && declaredAs(by, overload.parameters);
    const isSelected = declared && allowedValues(declared, specification).includes(version);
    const tokens = overload.fragment?.split('&') ?? [];
    const last = tokens.at(-1) ?? '';
    const isRecorded = tree.has(overload.operation, RECORDS.versions.key) || isVersionLabel(last);
    // `--fragment-style` may have put the id of the operation, or the selector, in the place of the label.
    const isAdded =
      versions.some((each) => isLabelOf(last, each)) ||
      (isSelected && model.parseToken(last).name.toLowerCase() === by.name.toLowerCase()) ||
      (isAlone && last === tree.textAt(overload.operation, 'operationId'));
    const isShared = versions.length === all.length;
    return {
      stays: true,
      overload,
      fragment:
        isRecorded && isAdded && !isShared ? tokens.slice(0, -1).join('&') || undefined : overload.fragment,
      operation: isSelected ? requiringVersions(overload, by, [version], specification) : overload.operation,
    };
  };
  return ({ overloads }) => {
    const having = overloads.map((overload) => ({
      overload,
      versions: versionsHaving(overload, all, specification),
    }));
    const own = having.filter(({ versions }) => includesVersion(versions, version));
    return having.map((each) =>
      own.includes(each)
        ? staying(each.overload, each.versions, own.length === 1 && overloads.length > 1)
        : {
            stays: false,
            overload: each.overload,
            successor: own.length === 1 ? own[0]?.overload : undefined,
          },
    );
  };
}

/** Removes the entries of `paths` without operations that only other versions have. */
export function withOwnPlainPaths({ before, after }: Kept, specification: Specification): Specification {
  const others = new Set(before.filter((id) => id.startsWith('paths/') && !after.includes(id)));
  const own = (value: Node, key: string): Node | undefined =>
    others.has(componentId('paths', key)) && holdsNoOperations({ key, value }) ? undefined : value;
  return specification.with(mapField(specification.root, 'paths', (paths) => tree.mapValues(paths, own)));
}

/** Gives the document the version's own top-level fields, and takes out of its operations what they inherit again. */
export function withOwnFields({ fields }: JoinedVersion, specification: Specification): Specification {
  const joined = specification.root;
  discardComments(specification, tree.field(joined, RECORDS.join.key) ?? tree.mapping({}));
  const returning = inheritedKeys(specification).filter(
    (key) => tree.has(fields, key) && !tree.has(joined, key),
  );
  const inheriting = (pathItem: Node): Node =>
    openapi.mapOperations(pathItem, (operation) =>
      tree.omit(
        operation,
        (key) =>
          returning.includes(key) &&
          !tree.has(pathItem, key) &&
          tree.sameData(tree.get(operation, key), tree.get(fields, key)),
      ),
    );
  const withHooks = mapComponents(specification, (entry, section) =>
    isWebhooks(section) ? tree.withValue(entry, inheriting(entry.value)) : entry,
  );
  const root = tree.mapValues(withHooks, (value, key) =>
    key === 'paths' ? tree.mapValues(value, inheriting) : value,
  );
  return specification.with(withDifference(tree.omit(root, RECORDS.join.key), fields));
}

/** The renamings that can be taken back. After an edit, a version may use two things that had one name. */
function freeNames(names: Names, specification: Specification): Names {
  const taken = new Map<string, Set<string>>([[OPERATION_IDS, operationIdsOf(specification)]]);
  for (const { section, entry } of componentsOf(specification))
    taken.set(section.name, (taken.get(section.name) ?? new Set<string>()).add(entry.key));
  const freeIn = (section: string, renamed: ReadonlyMap<string, string>): Map<string, string> => {
    const present = taken.get(section) ?? new Set();
    const free = new Map<string, string>();
    for (const [joined, own] of renamed) {
      if (!present.has(joined) || present.has(own)) continue;
      present.add(own);
      free.set(joined, own);
    }
    return free;
  };
  return new Map([...names].map(([section, renamed]) => [section, freeIn(section, renamed)]));
}

export function withOwnNames(record: JoinRecord, specification: Specification): Specification {
  const names = freeNames(record.names, specification);
  const implicit = new Set(
    record.implicitTags.flatMap((name) => names.get(schemasSection(specification))?.get(name) ?? []),
  );
  const restore = (node: Node, role: openapi.Role): Node => {
    const renamed = renameIn(node, role, names, specification);
    return implicit.size > 0 ? withImplicitTags(renamed, implicit, specification) : renamed;
  };
  const withComponents = mapComponents(specification, (entry, section) => {
    const name = names.get(section.name)?.get(entry.key) ?? entry.key;
    const value = restore(entry.value, section.role);
    const isTagged = section.name === 'definitions' && implicit.has(name);
    return tree.withKey(tree.withValue(entry, isTagged ? withoutSwaggerTag(value, name) : value), name);
  });
  return specification.with(
    tree.mapValues(withComponents, (value, key) => {
      if (key === 'paths') return tree.mapValues(value, (pathItem) => restore(pathItem, 'pathItems'));
      if (key === 'security') return renameSchemes(value, names, specification);
      return holdsSections(key, specification) ? value : renameIn(value, 'other', names, specification);
    }),
  );
}
