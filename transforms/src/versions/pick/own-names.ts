import { operationIdsOf, type Node, type Specification } from '@oas-xform/core';
import type * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { withImplicitTags, withoutSwaggerTag } from '../implicit-tags';
import type { JoinRecord } from '../join-record';
import { idsIn } from '../nested-operations';
import { OPERATION_IDS, renameIn, renameSchemes, type Names } from '../renaming';
import { componentsOf, holdsSections, mapComponents, schemasSection } from '../sections';
import { withoutXmlNames } from '../xml-names';

/** The renamings that can be taken back. After an edit, a version may use two things that had one name. */
function freeNames(names: Names, specification: Specification): Names {
  const ids = operationIdsOf(specification);
  const taken = new Map([[OPERATION_IDS, ids]]);
  for (const { section, entry } of componentsOf(specification)) {
    taken.set(section.name, (taken.get(section.name) ?? new Set<string>()).add(entry.key));
    for (const id of idsIn(entry.value, section.role)) ids.add(id);
  }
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

/** Gives the components and operations of one input of a join the names that they had there. */
export function withOwnNames(record: JoinRecord, picked: Specification): Specification {
  const names = freeNames(record.names, picked);
  const restored = [...(names.get(schemasSection(picked)) ?? [])];
  const elements = new Map(restored.filter(([joined]) => record.xmlNames.includes(joined)));
  const specification = picked.with(withoutXmlNames(elements, picked));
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
