import {
  isRecordKey,
  model,
  openapi,
  tree,
  type Context,
  type Format,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { hasQueryOverloads } from '../keys/query-key';
import { originalOf } from './copies';
import { TEMPLATE } from './respell';
import { recordedTemplate } from './restore';
import { itemsOf, pathOf, spansOf, type Span, type SpellingName } from './spans';

/** Which spellings a document has, and whether a step would add anything to them. */

const PATTERN_KEY = tree.Needle.atCues({ patter: /pattern["']?\s*:\s*[^{\s]/ });
const JSON_PATTERN = /(?<=[{,]\s*")pattern"\s*:\s*("(?:[^"\\]|\\.)*")/y;

/** In JSON the text tells a key from prose, and has the value. In YAML only a tree does. */
function mayBeAboutSegments({ format, text }: { format: Format; text: string }, keyOffset: number): boolean {
  if (format !== 'json') return true;
  JSON_PATTERN.lastIndex = keyOffset;
  const value = JSON_PATTERN.exec(text)?.[1];
  return value !== undefined && openapi.isAboutSegments(JSON.parse(value.replace(/\p{Cc}/gu, ' ')) as string);
}

/** Without a marker, or a `pattern` that is about segments, no declaration makes a parameter span them. */
function mayDeclareSpans({ files, root }: Specification): boolean {
  if (root !== files.root.root || files.names.length > 1) return true;
  const { source } = files.root;
  return (
    tree.mayMention(root, openapi.MULTI_SEGMENT) ||
    PATTERN_KEY.offsetsIn(source).some((offset) => mayBeAboutSegments(source, offset))
  );
}

type Spelled = Pick<Span, 'variable' | 'spelling'>;

function spansInKey(item: PathItem): Spelled[] {
  if (openapi.isPlainKey(item.entry.key)) return [];
  return openapi
    .variablesOf(pathOf(item))
    .flatMap((variable) => (variable.spelling ? { variable, spelling: variable.spelling } : []));
}

/** The spellings that a document uses. A `{?a,b}` that tells overloads apart is none. */
export function spellingsIn(specification: Specification): string[] {
  const areKeysEnough = !mayDeclareSpans(specification);
  const spansIn = (item: PathItem): Spelled[] =>
    areKeysEnough ? spansInKey(item) : spansOf(item, specification);
  const used = model.familiesOf(specification).flatMap((family) => {
    const isSpelling = ({ variable }: Spelled): boolean =>
      variable.kind !== 'query' || !hasQueryOverloads(family);
    return family.items.flatMap((item) =>
      originalOf(item) === undefined
        ? spansIn(item)
            .filter(isSpelling)
            .map(({ spelling }) => spelling)
        : 'expanded',
    );
  });
  return [...new Set(used)];
}

/** Whether an earlier step has written all that this one would. Only `expanded` and `multiSegment` can ask for more. */
export function isWrittenAs(
  target: SpellingName,
  specification: Specification,
  { options }: Context,
): boolean {
  const mayAskMore = target === 'expanded' || [options.multiSegment ?? []].flat().length > 0;
  if (mayAskMore || !tree.mayMention(specification.root, TEMPLATE)) return false;
  const spellsAll = (item: PathItem): boolean => spansOf(item, specification).length > 0;
  return (
    spellingsIn(specification).join() === target &&
    itemsOf(specification).filter(recordedTemplate).every(spellsAll)
  );
}

const withoutRecords = ({ entry }: PathItem): Node =>
  openapi.rewrite(entry.value, { drops: isRecordKey }, 'pathItems');

/** Whether two documents differ at most in the records of their paths. */
export function hasSamePaths(one: Specification, other: Specification): boolean {
  const [ours, theirs] = [itemsOf(one), itemsOf(other)];
  const isSame = (item: PathItem, twin: PathItem | undefined): boolean =>
    item.entry.key === twin?.entry.key && tree.sameData(withoutRecords(item), withoutRecords(twin));
  return ours.length === theirs.length && ours.every((item, index) => isSame(item, theirs[index]));
}
