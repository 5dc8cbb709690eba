/** What a media type says about the format of a body. */

/** Returns the type and subtype in lower case, without parameters. */
export const essenceOf = (mediaType: string): string => mediaType.replace(/;.*/s, '').trim().toLowerCase();

const subtypeOf = (mediaType: string): string => essenceOf(mediaType).replace(/^[^/]*\//, '');

/** Recognises server-sent events, the sequences of JSON texts, and Kubernetes' `;stream=watch`. */
const isStreaming = (mediaType: string): boolean =>
  /event-?stream$|^(?:x-)?(?:nd-?json|jsonl|json-?lines|ldjson)$|json-seq$|^(?:x-)?stream\+json$/.test(
    subtypeOf(mediaType),
  ) || /;\s*stream=/i.test(mediaType);

/** Returns `json` or `xml` for the types that are a document in that syntax. SVG and XHTML are formats of their own. */
export function syntaxOf(mediaType: string): string | undefined {
  if (isStreaming(mediaType) || /^image\/|\/xhtml/.test(essenceOf(mediaType))) return undefined;
  return /^(?:x-|.*\+)?(json|xml)$/.exec(subtypeOf(mediaType))?.[1];
}

export const isWildcard = (mediaType: string): boolean => subtypeOf(mediaType) === '*';

/** The usual names of formats whose subtype does not say them, the best one first. */
const FORMATS: Readonly<Record<string, readonly string[]>> = {
  plain: ['text', 'txt'],
  'x-www-form-urlencoded': ['form'],
  'tab-separated-values': ['tsv'],
  markdown: ['markdown', 'md'],
  calendar: ['calendar', 'ics', 'ical'],
  jpeg: ['jpeg', 'jpg'],
  tiff: ['tiff', 'tif'],
  mpeg: ['mpeg', 'mp3'],
  yaml: ['yaml', 'yml'],
  'x-yaml': ['yaml', 'yml'],
  javascript: ['javascript', 'js', 'jsonp'],
  'svg+xml': ['svg'],
  msword: ['doc', 'word'],
  'vnd.ms-excel': ['xls', 'excel'],
  'vnd.openxmlformats-officedocument.spreadsheetml.sheet': ['xlsx', 'excel'],
  'vnd.openxmlformats-officedocument.wordprocessingml.document': ['docx', 'word'],
  'vnd.openxmlformats-officedocument.presentationml.presentation': ['pptx'],
};

const usualNames = (subtype: string): readonly string[] =>
  (Object.hasOwn(FORMATS, subtype) && FORMATS[subtype]) || [];

const withoutTree = (subtype: string): string => subtype.replace(/^(?:x-|x\.|vnd\.)/, '');

/** Returns names for a media type, from the shortest to one that has all of it. */
export function namesOfMediaType(mediaType: string): string[] {
  const subtype = subtypeOf(mediaType);
  const own = usualNames(subtype)[0] ?? withoutTree(subtype);
  const parameters = mediaType.replace(/^[^;]*/, '');
  return [syntaxOf(mediaType) ?? own, own, own + parameters, mediaType].map((name) =>
    name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, ''),
  );
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** Whether a value is the media type or the name of its format: `csv` for `text/csv`, `atom` for `application/atom+xml`. */
function isNamedBy(mediaType: string, value: string): boolean {
  const subtype = subtypeOf(mediaType);
  const bare = withoutTree(subtype);
  const names = [essenceOf(mediaType), bare, bare.replace(/\+.*/, '').replace(/.*\./, '')];
  const wanted = lettersOf(value);
  return wanted !== '' && [mediaType, ...names, ...usualNames(subtype)].map(lettersOf).includes(wanted);
}

const STREAM = /^(?:is[_-]?|x-)?stream(?:ing|ed)?$/i;

/** Returns the media types that each value of a field chooses among those offered, if the field chooses any. */
export function mediaTypesFor(
  field: string,
  values: readonly string[],
  offered: readonly string[],
): { evidence: string; mediaTypes: string[][] } | undefined {
  const streaming = offered.filter(isStreaming);
  if (STREAM.test(field) && values.includes('true') && streaming.length > 0) {
    const rest = offered.filter((each) => !isStreaming(each));
    const mediaTypes = values.map((value) => (value === 'true' ? streaming : value === 'false' ? rest : []));
    return rest.length > 0 ? { evidence: 'the stream switch', mediaTypes } : undefined;
  }
  // `json` also chooses `application/hal+json`, unless another value is `hal`.
  const unnamed = offered.filter((each) => !values.some((value) => isNamedBy(each, value)));
  const mediaTypes = values.map((value) =>
    offered.filter(
      (each) => isNamedBy(each, value) || (unnamed.includes(each) && syntaxOf(each) === value.toLowerCase()),
    ),
  );
  const chooses = mediaTypes.some((own) => own.length > 0 && own.length < offered.length);
  return chooses ? { evidence: 'a value that names the media type', mediaTypes } : undefined;
}
