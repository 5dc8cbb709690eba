import { checkRecords, RECORDS, tree, type Node, type Specification } from '@oas-xform/core';
import type { Names } from './renaming';

/** What `join` leaves at the top of a document, so that `pick` can give each input back. */

export interface JoinedVersion {
  readonly version: string;
  /** The name of its file, where the version is only the end of that. */
  readonly file?: string | undefined;
  /** The encoding that its keys were in, unless that is `fragment`. */
  readonly encoding?: string | undefined;
  /** Its top-level fields, where they differ from those of the joined document. */
  readonly fields?: Node | undefined;
  /** Its components and webhooks that none of its operations leads to, as `schemas/Pet`, and its paths without any. */
  readonly keeps: readonly string[];
}

export interface JoinRecord {
  /** The parameter that selects the version, as `header.Api-Version`. */
  readonly by: string | undefined;
  /** Oldest first. */
  readonly versions: readonly JoinedVersion[];
  /** From the names in the joined document to those in the inputs. */
  readonly names: Names;
  /** The renamed schemas whose names were tags, and are now spelled out as such. */
  readonly implicitTags: readonly string[];
}

const listOrNothing = (texts: readonly string[]): Node | undefined =>
  texts.length > 0 ? tree.shortList(texts) : undefined;

export function joinRecordNode({ by, versions, names, implicitTags }: JoinRecord): Node {
  const sections = [...names].map(([section, renamed]) =>
    tree.entryOf(section, tree.mappingOf([...renamed].map(([joined, own]) => tree.entryOf(joined, own)))),
  );
  return tree.mapping({
    by,
    versions: versions.map(({ version, file, encoding, fields, keeps }) =>
      tree.mapping({ version, file, encoding, fields, keeps: listOrNothing(keeps) }),
    ),
    names: sections.length > 0 ? tree.mappingOf(sections) : undefined,
    implicitTags: listOrNothing(implicitTags),
  });
}

/** Undefined for a document that was not joined. */
export function readJoinRecord(specification: Specification): JoinRecord | undefined {
  const entry = tree.field(specification.root, RECORDS.join.key);
  if (!entry) return undefined;
  checkRecords([entry], specification);
  const record = entry.value;
  const namesIn = (section: Node): Map<string, string> =>
    new Map(tree.fields(section).map(({ key, value }) => [key, tree.textOf(value) ?? key]));
  return {
    by: tree.textAt(record, 'by'),
    versions: tree.items(tree.get(record, 'versions')).map((node) => ({
      version: tree.textAt(node, 'version') ?? '',
      file: tree.textAt(node, 'file'),
      encoding: tree.textAt(node, 'encoding'),
      fields: tree.get(node, 'fields'),
      keeps: tree.textsOf(tree.get(node, 'keeps')),
    })),
    names: new Map(tree.fields(tree.get(record, 'names')).map(({ key, value }) => [key, namesIn(value)])),
    implicitTags: tree.textsOf(tree.get(record, 'implicitTags')),
  };
}
