import {
  model,
  openapi,
  operationIdsOf,
  tree,
  type PathItem,
  type Replacement,
  type Specification,
} from '@oas-xform/core';
import { copyFor } from './copies';
import { ParameterEditor } from './parameter-edits';
import type { Respelling } from './plan';
import { comesBack, editFor, respelled, TEMPLATE } from './respell';
import { replace } from './restore';
import { hasOperations, pathOf } from './spans';

/** The editor for the parameters of all items. It adds to `recorded` those that turn out to need a record. */
function editorFor(
  items: readonly PathItem[],
  respellings: ReadonlyMap<PathItem, Respelling>,
  recorded: Set<PathItem>,
  specification: Specification,
): ParameterEditor {
  const newEditor = (): ParameterEditor =>
    new ParameterEditor(specification, items, (item, parameter) => {
      const respelling = respellings.get(item);
      return respelling && editFor(respelling, recorded.has(item), parameter, specification);
    });
  // A path that needs a copy of a shared parameter has a record, so all of its edits must be recorded.
  const trial = newEditor();
  const copying = [...respellings.keys()].filter((item) => trial.copies(item));
  for (const item of copying) recorded.add(item);
  // A key that declares nothing goes with its siblings, also on the way back.
  const recordedPaths = new Set([...recorded].map(pathOf));
  for (const item of respellings.keys())
    if (!hasOperations(item) && recordedPaths.has(pathOf(item))) recorded.add(item);
  return newEditor();
}

/**
 * Carries out a plan. Each of the `parts` has the items as they were and as they are after parting, which mostly
 * is one item, twice. `needsRecord` asks for a record even where converting back would do without.
 */
export function write(
  parts: readonly Replacement[],
  planned: readonly Respelling[],
  needsRecord: (item: PathItem) => boolean,
  specification: Specification,
): Specification {
  const respellings = new Map(planned.map((respelling) => [respelling.item, respelling]));
  const recorded = new Set(
    planned
      .filter((each) => needsRecord(each.item) || !comesBack(each, specification))
      .map(({ item }) => item),
  );
  const editor = editorFor(
    parts.flatMap(({ after }) => after),
    respellings,
    recorded,
    specification,
  );
  let ids: Set<string> | undefined;
  const claimId = (wanted: string): string => openapi.claim((ids ??= operationIdsOf(specification)), wanted);

  const written = (item: PathItem): PathItem[] => {
    const edited = editor.apply(item);
    const respelling = respellings.get(item);
    // A path that stays may still get a copy of a parameter that changes for another.
    if (!respelling)
      return [
        edited === item ? item : model.withNode(edited, tree.set(edited.entry.value, TEMPLATE, pathOf(item))),
      ];
    const copies = respelling.paths.slice(1).map((path) => copyFor(respelling, path, claimId, specification));
    return [respelled(respelling, edited, recorded.has(item), specification), ...copies];
  };
  const replacements = parts
    .map(({ before, after }) => ({ before, after: after.flatMap(written) }))
    .filter(({ before, after }) => after.some((item, index) => item !== before[index]));
  return replace(specification, editor.shared(), replacements);
}
