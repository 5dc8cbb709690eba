import {
  checkRepeatedKeys,
  RECORD_PREFIX,
  reformat,
  run,
  Specification,
  stripRecords,
  type Encoding,
  type Format,
  type Loader,
  type Node,
} from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { unshape } from '../../tools';
import { readJoinRecord } from '../join-record';
import { suffixOf } from '../labels';
import { pickVersion } from '../pick/pick';
import { readAnnounced } from '../reading';
import { compareVersions } from '../identify/order';
import { withOwnAnchors } from './anchors';
import { bundled } from './bundle';
import { checkCompatible } from './compatible';
import type { Bundle } from './inline';
import { labelsOf, type Label } from './labelling';

/** One of the documents to join. */
export interface JoinDocument {
  text: string;
  /** Its name: for messages, to resolve references against, and for a label where versions are equal. */
  file?: string | undefined;
}

/** A document that is ready to be joined: one file, with no records, and each overload under a key of its own. */
export interface Input extends Label, Bundle {
  /** The encoding that its keys were in, unless that is `fragment`. */
  readonly encoding: string | undefined;
  /** The end of its servers' URLs, if that has moved to the start of its keys. */
  readonly base?: string;
  /** Its top-level `servers` from before that move. */
  readonly servers?: Node | undefined;
}

export interface InputOptions {
  readonly load: Loader | undefined;
  readonly encodings: readonly Encoding[];
  /** The name of the joined document. */
  readonly output: string;
}

interface Opened {
  readonly specification: Specification;
  readonly known?: Label;
}

/** A document that was itself joined stands for its versions, so that a new one can be added to it. */
function open({ text, file }: JoinDocument, index: number, { load, encodings }: InputOptions): Opened[] {
  const name = file ?? `document${index + 1}`;
  const specification = Specification.open(text, name, load);
  const versions = readJoinRecord(specification)?.versions;
  if (!versions) return [{ specification }];
  return versions.map(({ version, file }) => {
    const picked = run(text, [pickVersion(version, encodings)], { file: name, load });
    return { specification: Specification.open(picked.text, name, load), known: { version, file } };
  });
}

function prepare(written: Specification, { encodings, output }: InputOptions): Omit<Input, keyof Label> {
  const { specification: whole, homes } = bundled(unshape(written), output);
  const { specification, readings } = readAnnounced(whole, encodings);
  const read = new Set(readings.flatMap((reading) => reading.encodings));
  checkRepeatedKeys(
    specification,
    [...read].map(({ name }) => name),
  );
  const inKeys = [...read].filter((each) => each.inKeys || each.name === 'fragment').map(({ name }) => name);
  const isOnly = inKeys.length === 1 && ['query', 'x-ms-paths', 'dot-segments'].includes(inKeys[0] ?? '');
  const hasRecords = readings.length > 0 || whole !== written || tree.mayMention(written.root, RECORD_PREFIX);
  return {
    specification: hasRecords ? stripRecords(specification) : specification,
    homes,
    encoding: isOnly ? inKeys[0] : undefined,
  };
}

const formatOf = ({ files }: Specification): Format => files.root.source.format;

/** The inputs, oldest first, and their common format. That is YAML if any is, which keeps the comments. */
export function readInputs(
  documents: readonly JoinDocument[],
  options: InputOptions,
): { inputs: Input[]; format: Format } {
  const opened = documents.flatMap((document, index) => open(document, index, options));
  checkCompatible(opened.map(({ specification }) => specification));
  const labels = labelsOf(opened);
  const format = opened.some(({ specification }) => formatOf(specification) === 'yaml') ? 'yaml' : 'json';
  // `api9` and `api10` are ordered by their numbers, which a shell's `*` does not do.
  const stems = new Set(labels.map(({ version }) => /^\D*/.exec(version)?.[0]));
  const rankable = (version: string): string => (stems.size === 1 ? version.replace(/^\D*/, '') : version);
  const anchors = new Set<string>();
  const inputs = opened
    .map(({ specification }, index) => ({ ...prepare(specification, options), ...(labels[index] as Label) }))
    .sort((a, b) => compareVersions(rankable(a.version), rankable(b.version)))
    .reverse()
    .map((input) => {
      const { root, entry, files } = input.specification;
      const formatted = formatOf(input.specification) === format ? root : reformat(root, format, entry);
      const own = files.root.source.hasAnchors
        ? withOwnAnchors(formatted, anchors, suffixOf(input.version))
        : formatted;
      return { ...input, specification: input.specification.with(own) };
    });
  return { inputs: inputs.reverse(), format };
}
