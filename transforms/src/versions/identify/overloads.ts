import { RECORDS, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mediaVersionsOf, usableVersions } from './media-types';
import { DEFAULT, isPreview, isVersion, isVersionLabel, withoutPrefix } from './order';

/** An overload and the versions that it serves. */

export interface Versioned {
  readonly overload: model.Overload;
  /** This is empty if the overload names no version. */
  readonly versions: readonly string[];
  /** Where the versions were found. */
  readonly by: 'list' | 'label' | 'selector' | 'media type';
  /** The selector that carries the version, if one does. */
  readonly selector: model.Selector | undefined;
  readonly otherSelectors: readonly model.Selector[];
  /** The tokens of the fragment that name no version, as they are written. */
  readonly tokens: readonly { readonly text: string; readonly selects: boolean }[];
}

/** Matches the parameter names that always mean the version of the API. */
const API_VERSION = /api[-_.]?version$|^(?:x-ms|accept)-version$/i;
/** Matches names that may mean something else, as `tls-version` does. They count only if they select an overload. */
const ANY_VERSION = /version$|^(?:v|ver)$/i;

/** Returns the values that a parameter allows, if it lists them. */
export function allowedValues(parameter: openapi.Parameter, specification: Specification): string[] {
  const values = openapi.allowedValues([openapi.schemaOfParameter(parameter)], specification) ?? [];
  return values.flatMap((value) => tree.textOf(value) ?? []);
}

/** Returns the values of a required parameter such as `api-version`, which may list several versions. */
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

/** An overload that is labelled `#2030-09-01`, and has only `2030-09-01.upcoming` in its media types, is that preview. */
function previewOf(label: string, [only, other]: readonly string[]): string | undefined {
  const rest = only?.startsWith(withoutPrefix(label)) ? only.slice(withoutPrefix(label).length) : '';
  return other === undefined && /^\W?[a-z]/i.test(rest) && isPreview(only ?? '') ? only : undefined;
}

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
  const inMediaTypes = (): string[] => usableVersions(mediaVersionsOf(overload, specification));
  const [by, found] = named ?? ['media type', inMediaTypes()];
  const versions = by === 'label' ? found.map((label) => previewOf(label, inMediaTypes()) ?? label) : found;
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

/** Returns an overload's versions. Beside overloads that have versions, one that names none is the default. */
export const versionsOrDefault = ({ versions }: Versioned): readonly string[] =>
  versions.length > 0 ? versions : [DEFAULT];

/** Returns the selectors that tell overloads of the same version apart. Others may just change between versions. */
function dividingSelectors(group: readonly Versioned[]): Set<string> {
  const versions = new Set(group.flatMap((each) => each.versions));
  const telling = [...versions].flatMap((version) => {
    const rivals = group.filter((each) => each.versions.includes(version));
    return model.tellingSelectors(rivals.map(({ otherSelectors }) => otherSelectors)).flat();
  });
  return new Set(telling.map(({ id }) => id));
}

/**
 * Divides a group into lines. A line is the overloads that replace one another from version to version: `#Send&v1` and
 * `#Send&v2` are one line, and `#Cancel&v1` is another.
 */
export function linesOf(group: readonly Versioned[]): Versioned[][] {
  const dividing = dividingSelectors(group);
  const lines = new Map<string, Versioned[]>();
  for (const each of group) {
    const selectors = each.otherSelectors.filter(({ id, stated }) => stated || dividing.has(id));
    // If something other than a label gives the version, labels may change between versions, so they are ignored.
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
