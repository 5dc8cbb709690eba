import {
  damagedRecord,
  type Entry,
  type Node,
  type Overload,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { restoredKey } from '../../path-items/rows';
import type { Part } from '../../path-items/scatter';
import { generatedIn, ListedHistory, sourcesIn } from '../edits/generated';
import { withOwnExamples } from '../edits/own-examples';
import { Placement } from '../edits/placement';
import { renamedBranches } from '../edits/renamed-branches';
import { beforeRenames, findRenames, withRename, type Rename } from '../edits/renames';
import { unitesSecurity } from '../edits/security';
import { Version1History } from '../format-1/edits';
import { addedOverload } from './added-overload';
import { checkComponents, checkSchemas, checkVersionOfOpenApi } from './damage';
import { Outlines } from './outline';
import { holdsLostBranch } from './schema-holes';
import { META, OVERLOADS, Stored } from './stored';
import { keepingTexts } from './texts';
import { survey } from './write';

/** Splits a merged operation using its record, and passes on any edits made since the merge. */

/** A restored overload that has not been removed. */
interface Restored extends Part {
  readonly operation: Node;
}

interface Split {
  readonly stored: Stored;
  /** Names the operation in messages, such as `POST /teams`. */
  readonly title: string;
  readonly step: Step;
  overloadsOf(parts: readonly Restored[]): Overload[];
}

function filled(stored: Stored, outlines: Outlines): Restored[] {
  return stored.entries.map((lead, index) => {
    const outline = tree.get(lead.value, 'operation');
    if (!outline) damagedRecord(stored.specification, lead.value, 'an entry has no operation');
    return {
      key: tree.get(lead.value, 'key') as Node,
      operation: outlines.fill(outline, stored.queryBranch(index)),
      lead,
    };
  });
}

const isEdited = (stored: Stored): boolean =>
  stored.version === 1
    ? stored.operationChecksum() !== stored.checksums[1] || stored.sharesProse
    : stored.operationChecksum() !== stored.checksums[0];

const outlinesAreEdited = (stored: Stored): boolean =>
  stored.version > 1 && stored.checksums.length > 0 && stored.outlinesChecksum() !== stored.checksums[1];

function unedited(split: Split): Part[] {
  const { stored, title } = split;
  const outlines = new Outlines(stored);
  const parts = filled(stored, outlines);
  const [lost] = outlines.schemas.lost;
  const [missing] = outlines.missing;
  // A shared parameter can be renamed in `components` while the merged operation stays as it was.
  if (missing && !outlinesAreEdited(stored) && findRenames(stored, title).length > 0) return edited(split);
  checkSchemas(stored, outlines.schemas.lost, title);
  if (missing || lost !== undefined)
    damagedRecord(
      stored.specification,
      missing ?? tree.get(stored.written, OVERLOADS),
      `${lost ?? 'this'} names nothing in the merged operation`,
    );
  return parts;
}

/** Fills the outlines of an edited operation. If branches are missing, it tries again under their new names. */
function filledAfterEdits(stored: Stored): { outlines: Outlines; restored: Restored[] } {
  const outlines = new Outlines(stored);
  const restored = filled(stored, outlines);
  if (outlines.schemas.lost.size === 0) return { outlines, restored };
  const again = new Outlines(stored);
  again.schemas.renamed = renamedBranches(outlines.schemas, stored);
  return { outlines: again, restored: filled(stored, again) };
}

function renamed(part: Restored, rename: Rename, specification: Specification): Restored {
  const { parameter, oldId, oldName } = rename;
  const operation = withRename(part.operation, rename, specification);
  if (operation === part.operation) return part;
  const { path, suffix } = openapi.splitKey(tree.textOf(part.key) ?? '');
  const tokens = suffix
    .slice(1)
    .split('&')
    .map((text) => {
      const token = model.parseToken(text);
      return openapi.parameterId(parameter.place, token.name) === oldId && token.place !== 'body'
        ? model.formatToken({ ...token, name: parameter.name })
        : text;
    });
  const isInKey =
    suffix.startsWith('#') &&
    parameter.place !== 'path' &&
    suffix.toLowerCase().includes(oldName.toLowerCase());
  return {
    ...part,
    operation,
    key: isInKey ? tree.withText(part.key, `${path}#${tokens.join('&')}`) : part.key,
  };
}

function edited(split: Split): Part[] {
  const { title, step } = split;
  const { specification } = step;
  const renames = findRenames(split.stored, title);
  const stored = beforeRenames(split.stored, renames);
  const { outlines, restored } = filledAfterEdits(stored);
  checkSchemas(stored, outlines.schemas.lost, title);
  const history =
    stored.version === 1
      ? new Version1History(stored, split.overloadsOf(restored))
      : new ListedHistory(stored, outlinesAreEdited(stored), [...outlines.schemas.renamed.values()]);
  const placement = new Placement(stored, history, title);
  const placed = placement.placeAll(restored.map(({ operation }) => operation));
  const operations = withOwnExamples(
    split.overloadsOf(restored.map((part, index) => ({ ...part, operation: placed[index] as Node }))),
    stored,
  );
  const parts = restored.map((part, index) =>
    renames.reduce((each, rename) => renamed(each, rename, specification), {
      ...part,
      operation: operations[index] as Node,
    }),
  );

  const { added, removed, tag } = placement.branches;
  const staying = parts.filter((_, index) => !removed.has(index)).map(({ operation }) => operation);
  if (staying.some(holdsLostBranch)) {
    specification.fail(stored.written, {
      code: 'unplaced-edit',
      cause: `a union of ${title} has lost ${[...outlines.schemas.lost].join(' and ')}, which an overload in ${OVERLOADS} still has`,
      hint: `put it back, or write that overload's schema in its entry of ${OVERLOADS}`,
    });
  }
  for (const overload of split.overloadsOf(parts.filter((_, index) => removed.has(index)))) {
    specification.report('warning', stored.written, {
      code: 'overload-removed',
      cause: `the branch of ${model.nameOf(overload)} has been removed from ${title}, so that overload is left out`,
      hint: 'put the branch and its mapping back to keep it',
    });
  }
  const newParts = [...added].flatMap(([value, branches]) => {
    specification.report('info', branches[0]?.spot.actual, {
      code: 'overload-added',
      cause: `the new branch ${value} of ${title} becomes an overload, with what all the others share`,
      hint: 'check its operationId, parameters and responses',
    });
    return tag ? addedOverload(value, branches, tag, staying, split.stored, step) : [];
  });
  return [
    ...parts.map((part, index) => (removed.has(index) ? { ...part, operation: undefined } : part)),
    ...newParts,
  ];
}

export function restoreOverloads({ key: method, value }: Entry, host: PathItem, step: Step): Part[] {
  const { specification } = step;
  const stored = new Stored(value, specification);
  const [only, second] = stored.entries;
  if (only && !second && !stored.hasOutlines)
    return [{ key: tree.get(only.value, 'key') as Node, operation: stored.operation, lead: only }];
  if (!stored.meta) damagedRecord(specification, value, `${META} is missing`);
  if (
    !second &&
    (stored.version === 1 ? (stored.checksums[2] ?? '1') !== '1' : generatedIn(stored).has('operationId'))
  )
    damagedRecord(
      specification,
      tree.get(value, OVERLOADS),
      'it had several entries, and one is left; to remove an overload, remove its branch, or split first',
    );

  const overloadsOf = (parts: readonly Restored[]): Overload[] =>
    parts.map(({ key, operation }) =>
      model.overloadOf(
        { ...host, entry: { key: restoredKey(key, host.entry), value: host.entry.value } },
        method,
        operation,
        specification,
      ),
    );
  const split = { stored, title: `${method.toUpperCase()} ${host.entry.key}`, step, overloadsOf };
  checkVersionOfOpenApi(stored, split.title);
  checkComponents(stored, split.title);
  const parts = isEdited(stored) ? edited(split) : unedited(split);
  for (const name of stored.schemas)
    if (stored.schemaNamed(name)) step.components.remove(stored.schemaPath(name));

  const staying = parts.filter((part): part is Restored => part.operation !== undefined);
  return parts.map((part) =>
    part === staying[0]
      ? { ...part, operation: keepingTexts(staying[0].operation, stored, () => overloadsOf(staying)) }
      : part,
  );
}

/** Whether the document's `security` has changed, which the merge copied for the overloads that inherit it. */
function hasOutdatedSecurity(stored: Stored): boolean {
  const listed = generatedIn(stored).get('security');
  if (listed === undefined || stored.outlines.every((outline) => tree.has(outline, 'security'))) return false;
  const own = filled(stored, new Outlines(stored)).map(({ operation }) => tree.get(operation, 'security'));
  if (unitesSecurity(tree.get(stored.operation, 'security'), own, stored.specification)) return false;
  // A list that someone has edited is theirs.
  return survey(stored).get('security') === listed;
}

/** Whether a merged operation must be merged again, because its outlines or something that it copied have changed. */
export function isOutdated(operation: Node, specification: Specification): boolean {
  if (!tree.has(tree.get(operation, META), 'checksum')) return false;
  const stored = new Stored(operation, specification);
  if (stored.version === 1 || !stored.hasOutlines) return false;
  if (outlinesAreEdited(stored) || hasOutdatedSecurity(stored)) return true;
  const copies = [...generatedIn(stored)].filter(([, listed]) => sourcesIn(listed) !== undefined);
  if (copies.length === 0) return false;
  const now = survey(stored);
  return copies.some(
    ([name, listed]) => (sourcesIn(now.get(name)) ?? sourcesIn(listed)) !== sourcesIn(listed),
  );
}
