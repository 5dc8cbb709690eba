import { operationIdsOf, type PathItem, type Replacement, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { renameInExpressions } from '../path-items/rename';
import { copyFor } from './copies';
import { ParameterEditor } from './parameter-edits';
import { renamesOf } from './paths';
import type { Respelling } from './plan';
import { followInLinks, type Renamed } from './renames';
import { comesBack, editFor, respelled, TEMPLATE } from './respell';
import { replace } from './restore';
import { pathOf } from './spans';

interface WriteOptions {
  /** Leaves records even where converting back would work without them. */
  readonly needsRecords: boolean;
  /** Leaves other files as they are. */
  readonly isOneFile: boolean;
  readonly keepsCopy: ((path: string) => boolean) | undefined;
}

/**
 * Carries out a plan. Each of the `parts` has the items as they were and as they are after parting, which mostly
 * is one item, twice. If one path needs a record then all get one, so that `undo` takes the whole step back.
 * `needsRecords` asks for them even where converting back would do without.
 */
export function write(
  parts: readonly Replacement[],
  planned: readonly Respelling[],
  { needsRecords, isOneFile, keepsCopy = () => true }: WriteOptions,
  specification: Specification,
): Specification {
  const respellings = new Map(planned.map((respelling) => [respelling.item, respelling]));
  const items = parts.flatMap(({ after }) => after);
  const editorFor = (isRecorded: boolean): ParameterEditor =>
    new ParameterEditor(
      specification,
      items,
      (item, parameter) => {
        const respelling = respellings.get(item);
        return respelling && editFor(respelling, isRecorded, parameter, specification);
      },
      isOneFile,
    );
  const copiesParameter = (editor: ParameterEditor): boolean => items.some((item) => editor.copies(item));
  const isRecorded =
    needsRecords ||
    !planned.every((each) => comesBack(each, specification)) ||
    copiesParameter(editorFor(false));
  const editor = editorFor(isRecorded);
  let ids: Set<string> | undefined;
  const claimId = (wanted: string): string => openapi.claim((ids ??= operationIdsOf(specification)), wanted);

  const renamed: Renamed[] = [];
  const written = (item: PathItem): PathItem[] => {
    const edited = editor.apply(item);
    const respelling = respellings.get(item);
    // A path that stays may still get a copy of a parameter that changes for another.
    if (!respelling)
      return [
        edited === item ? item : model.withNode(edited, tree.set(edited.entry.value, TEMPLATE, pathOf(item))),
      ];
    const copies = respelling.paths
      .slice(1)
      .filter(({ template }) => keepsCopy(template))
      .map((path) => copyFor(respelling, path, claimId, specification));
    const renames = renamesOf(item, respelling.spans, respelling.paths[0].template, specification);
    const first = respelled(respelling, edited, isRecorded, specification);
    renamed.push({ item: first, renames });
    return [model.withNode(first, renameInExpressions(first.entry.value, renames, specification)), ...copies];
  };
  const replacements = parts
    .map(({ before, after }) => ({ before, after: after.flatMap(written) }))
    .filter(({ before, after }) => after.some((item, index) => item !== before[index]));
  return followInLinks(replace(specification, editor.shared(), replacements), renamed);
}
