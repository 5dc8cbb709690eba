import { ConversionError, startOf } from '../../diagnostic';
import { glanceAt, isTrue, unalias } from '../tree/access';
import {
  isCollection,
  newCollection,
  newEntry,
  newScalar,
  type Collection,
  type Entry,
  type Node,
  type Scalar,
  type Format,
} from '../tree/node';
import { positionAt } from '../tree/source-text';
import { describeRepetition, REPEATED_KEY_HINT, repeatedEntries } from '../tree/repeated-keys';
import { unsupportedKey } from '../syntax-error';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;

function refuseRepeatedAmong(entries: readonly Entry[]): void {
  const [repeated] = repeatedEntries(entries);
  if (!repeated?.origin) return;
  const { key, origin } = repeated;
  const twice = describeRepetition({ key, entries: entries.filter((entry) => entry.key === key) });
  throw new ConversionError(positionAt(origin.source, origin.head), {
    code: 'repeated-key',
    cause: `${twice}, and a change of format would have to choose one`,
    hint: REPEATED_KEY_HINT,
  });
}

function refuseCollectionAsKey({ origin }: Entry): void {
  if (origin && isCollection(unalias(origin.source.keyNodes.get(origin))))
    throw unsupportedKey(origin, 'cannot be written in JSON');
}

/** Rebuilds a tree for printing in the other format. Numbers keep their digits. */
export function reformat(node: Node, format: Format, file: string): Node {
  const meant = unalias(node) as Scalar | Collection;
  const refuse = (what: string): never => {
    throw new ConversionError(
      meant.origin ? positionAt(meant.origin.source, meant.origin.start) : startOf(file),
      {
        code: 'not-json',
        cause: `JSON has no way to write ${what}`,
        hint: 'replace it, or keep the document as YAML',
      },
    );
  };
  if (meant.tag !== undefined && !meant.tag.startsWith('!!')) refuse(`the tag ${meant.tag}`);
  if (meant.kind !== 'scalar') {
    const entries = glanceAt(meant);
    if (meant.kind === 'mapping') refuseRepeatedAmong(entries);
    if (meant.origin?.source.keyNodes.size) entries.forEach(refuseCollectionAsKey);
    const members = entries.map(({ key, value }) => newEntry(key, reformat(value, format, file)));
    return newCollection(meant.kind, members, 'block');
  }
  const { type } = meant;
  let { text } = meant;
  if (type === 'null') text = 'null';
  else if (type === 'boolean') text = String(isTrue(meant));
  else if (type === 'number' && format === 'json' && !JSON_NUMBER.test(text)) {
    text = /^0[xo]/.test(text)
      ? BigInt(text).toString()
      : text
          .replace(/^\+/, '')
          .replace(/^(-?)0*(?=\d)/, '$1')
          .replace(/^(-?)\./, '$10.')
          .replace(/\.(?!\d)/, '.0');
    if (!JSON_NUMBER.test(text)) refuse(`the number ${meant.text}`);
  }
  return newScalar(type, text);
}
