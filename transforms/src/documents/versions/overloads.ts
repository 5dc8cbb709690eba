import { model, openapi, RECORDS, tree, type Specification } from '@oas-xform/core';
import { mediaVersionsOf, usableVersions } from './media-types';
import { DEFAULT, isVersion, isVersionLabel, withoutPrefix } from './order';

/** Which versions an overload is for. */

export interface Versioned {
  readonly overload: model.Overload;
  /** Empty if it names none. */
  readonly versions: readonly string[];
  /** What names them. */
  readonly by: 'list' | 'label' | 'selector' | 'media type';
  /** The selector that carries the version, if one does. */
  readonly selector: model.Selector | undefined;
  readonly otherSelectors: readonly model.Selector[];
  /** The tokens of the fragment that name no version, as they are written. */
  readonly tokens: readonly { readonly text: string; readonly selects: boolean }[];
}

/** Names that mean the version of the API wherever they stand. */
const API_VERSION = /api[-_.]?version$|^(?:x-ms|accept)-version$/i;
/** Names that may be about something else, as `tls-version` is. They count where they pick an overload. */
const ANY_VERSION = /version$|^(?:v|ver)$/i;

/** The values that a parameter allows, if it lists them. */
export function allowedValues(parameter: openapi.Parameter, specification: Specification): string[] {
  const values = openapi.allowedValues([openapi.schemaOfParameter(parameter)], specification) ?? [];
  return values.flatMap((value) => tree.textOf(value) ?? []);
}

/** The values of a required `api-version`, which may serve several versions. */
function parameterVersions(
  { parameters }: model.Overload,
  inGroup: boolean,
  specification: Specification,
): string[] {
  const lists = parameters
    .filter(({ place, required }) => required && (place === 'query' || place === 'header'))
    .filter(({ name }) => API_VERSION.test(name) || (inGroup && /^(?:x-)?version$/i.test(name)))
    .map((parameter) => allowedValues(parameter, specification));
  return lists.find((values) => values.length > 0 && values.every(isVersion)) ?? [];
}

const carriesVersion = ({ name, value, negated }: model.Token): boolean =>
  !negated && value !== undefined && ANY_VERSION.test(name) && isVersion(value);

function versioned(
  overload: model.Overload,
  selectors: readonly model.Selector[],
  inGroup: boolean,
  specification: Specification,
): Versioned {
  const selector = selectors.find(carriesVersion);
  const labels: string[] = [];
  const tokens = (overload.fragment?.split('&') ?? []).flatMap((text) => {
    const token = model.parseToken(text);
    const selects = model.placeOf(token, overload, specification) !== undefined;
    if (selects) return carriesVersion(token) ? [] : { text, selects };
    if (!isVersionLabel(text) && !carriesVersion(token)) return { text, selects };
    labels.push(token.value ?? text);
    return [];
  });
  const listed = tree.textsOf(tree.get(overload.operation, RECORDS.versions.key));
  const selected = selector?.value ? [selector.value] : parameterVersions(overload, inGroup, specification);
  const named = (
    [
      ['list', listed],
      ['selector', selected],
      ['label', labels],
    ] as const
  ).find(([, versions]) => versions.length > 0);
  const [by, versions] = named ?? ['media type', usableVersions(mediaVersionsOf(overload, specification))];
  const otherSelectors = selectors.filter((each) => each !== selector);
  return { overload, versions: versions.map(withoutPrefix), by, selector, otherSelectors, tokens };
}

export function versionedOverloads({ overloads }: model.Group, specification: Specification): Versioned[] {
  const isPlain = overloads.length === 1 && overloads[0].fragment === undefined;
  const all = overloads.map((overload) => (isPlain ? [] : model.selectorsOf(overload, specification)));
  const telling = model.tellingSelectors(all);
  return overloads.map((overload, index) => {
    const selectors = all[index]?.filter((each) => each.stated || telling[index]?.includes(each)) ?? [];
    return versioned(overload, selectors, overloads.length > 1, specification);
  });
}

/** In a line with versions, an overload that names none is the default. */
export const versionsOrDefault = ({ versions }: Versioned): readonly string[] =>
  versions.length > 0 ? versions : [DEFAULT];

/** The selectors that tell apart overloads of one version. Any other may change from one version to the next. */
function dividingSelectors(group: readonly Versioned[]): Set<string> {
  const versions = new Set(group.flatMap((each) => each.versions));
  const telling = [...versions].flatMap((version) => {
    const rivals = group.filter((each) => each.versions.includes(version));
    return model.tellingSelectors(rivals.map(({ otherSelectors }) => otherSelectors)).flat();
  });
  return new Set(telling.map(({ id }) => id));
}

/**
 * A line is the overloads of a group that replace one another from version to version. `#Send&v1` and
 * `#Send&v2` are one line, and `#Cancel&v1` is another.
 */
export function linesOf(group: readonly Versioned[]): Versioned[][] {
  const dividing = dividingSelectors(group);
  const lines = new Map<string, Versioned[]>();
  for (const each of group) {
    const selectors = each.otherSelectors.filter(({ id, stated }) => stated || dividing.has(id));
    // Where something else names the version, a label is only that version's name for the overload.
    const labelsCount = each.by === 'label' || each.versions.length === 0;
    const labels = each.tokens.filter(
      ({ text, selects }) => labelsCount && !selects && !model.isDeprecationMark(model.parseToken(text)),
    );
    const identity = [...selectors.map(model.formatToken), ...labels.map(({ text }) => text)]
      .sort()
      .join('&');
    if (!lines.get(identity)?.push(each)) lines.set(identity, [each]);
  }
  return [...lines.values()];
}
