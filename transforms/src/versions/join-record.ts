import { checkRecords, RECORDS, type Node, type Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Names } from './renaming';

/** The record that `join` leaves at the top of a document, so that `pick` can restore each input. */

export interface JoinedVersion {
  readonly version: string;
  /** The name of the input's file, if the version was taken from the end of that name. */
  readonly file?: string | undefined;
  /** The encoding that its keys were in, unless that is `fragment`. */
  readonly encoding?: string | undefined;
  /** The end of its servers' URLs, such as `/loans`, if the join moved that to the start of its keys. */
  readonly base?: string | undefined;
  /** The input's top-level fields that differ from those of the joined document. */
  readonly fields?: Node | undefined;
  /**
   * The ids, such as `schemas/Pet`, of the input's unreferenced components and webhooks, and of its paths that have no
   * operations. A pick must keep them.
   */
  readonly keeps: readonly string[];
}

export interface JoinRecord {
  /** The parameter that selects the version, such as `header.Api-Version`. */
  readonly by: string | undefined;
  /** The inputs, oldest first. */
  readonly versions: readonly JoinedVersion[];
  /** Maps the names in the joined document to those in the inputs. */
  readonly names: Names;
  /** The renamed schemas whose old names were implicit discriminator values, which the join made explicit. */
  readonly implicitTags: readonly string[];
  /** The renamed schemas whose old names were those of XML elements, which the join made explicit. */
  readonly xmlNames: readonly string[];
}

const listOrNothing = (texts: readonly string[]): Node | undefined =>
  texts.length > 0 ? tree.shortList(texts) : undefined;

export function joinRecordNode({ by, versions, names, implicitTags, xmlNames }: JoinRecord): Node {
  const sections = [...names].map(([section, renamed]) =>
    tree.entryOf(section, tree.mappingOf([...renamed].map(([joined, own]) => tree.entryOf(joined, own)))),
  );
  return tree.mapping({
    by,
    versions: versions.map(({ version, file, encoding, base, fields, keeps }) =>
      tree.mapping({ version, file, encoding, base, fields, keeps: listOrNothing(keeps) }),
    ),
    names: sections.length > 0 ? tree.mappingOf(sections) : undefined,
    implicitTags: listOrNothing(implicitTags),
    xmlNames: listOrNothing(xmlNames),
  });
}

/** Reads the record, or returns undefined for a document that was not joined. */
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
      base: tree.textAt(node, 'base'),
      fields: tree.get(node, 'fields'),
      keeps: tree.textsOf(tree.get(node, 'keeps')),
    })),
    names: new Map(tree.fields(tree.get(record, 'names')).map(({ key, value }) => [key, namesIn(value)])),
    implicitTags: tree.textsOf(tree.get(record, 'implicitTags')),
    xmlNames: tree.textsOf(tree.get(record, 'xmlNames')),
  };
}
