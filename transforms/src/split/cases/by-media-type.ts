import type { Content, Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { essenceOf, isWildcard, namesOfMediaType, syntaxOf } from '../content/media-types';
import { namesOf } from '../content/members';
import { withBodies } from '../content/request';
import { successesOf, withMediaTypes, withSuccesses } from '../content/successes';
import type { Subject } from '../subject';
import { defaultFirst, type Case, type Division } from './case';

/** Divides an operation by the media types of its request, or by those of its success responses. */

/** The media types of one overload. */
interface Format {
  readonly mediaTypes: string[];
  isDefault: boolean;
}

type Offer = Content & { readonly status?: string };

/** Puts together the JSON types that have one schema, and likewise the XML types. Wildcards go with the default. */
export function formatsOf(offers: readonly Offer[]): Format[] {
  const kindOf = (mediaType: string): string =>
    syntaxOf(mediaType) ?? mediaType.replace(/;\s*charset=[^;]*/i, '');
  const offersOf = (mediaType: string): Offer[] => offers.filter((offer) => offer.mediaType === mediaType);
  const areAlike = (one: string, other: string): boolean =>
    kindOf(one) === kindOf(other) &&
    offersOf(one).every(({ status, schema }) =>
      offersOf(other).every((offer) => offer.status !== status || tree.sameData(offer.schema, schema)),
    );
  const all = [...new Set(offers.map(({ mediaType }) => mediaType))];
  const formats: Format[] = [];
  for (const mediaType of all.filter((each) => !isWildcard(each))) {
    const format = formats.find(({ mediaTypes }) => mediaTypes.every((each) => areAlike(each, mediaType)));
    if (format) format.mediaTypes.push(mediaType);
    else formats.push({ mediaTypes: [mediaType], isDefault: false });
  }
  const onlyOneWith = (test: (mediaType: string) => boolean): Format | undefined => {
    const found = formats.filter(({ mediaTypes }) => mediaTypes.some(test));
    return found.length === 1 ? found[0] : undefined;
  };
  const json =
    onlyOneWith((each) => each === 'application/json') ??
    onlyOneWith((each) => essenceOf(each) === 'application/json');
  const wildcards = all.filter(isWildcard);
  if (!json) return wildcards.length > 0 ? [...formats, { mediaTypes: wildcards, isDefault: true }] : formats;
  json.isDefault = true;
  json.mediaTypes.push(...wildcards);
  return formats;
}

/** Gives each format the shortest name that no other has. */
function casesOf(formats: readonly Format[], narrowed: (format: Format) => Node): Case[] {
  const names = formats.map(({ mediaTypes: [first = ''] }) => namesOfMediaType(first));
  return formats.map((format, index) => {
    const own = names[index] ?? [];
    const name = own.find((each, at) => names.every((other) => other === own || other[at] !== each)) ?? '';
    return {
      operation: narrowed(format),
      name,
      caption: format.mediaTypes[0],
      aliases: [...format.mediaTypes, name],
      isDefault: format.isDefault,
      values: [],
    };
  });
}

const isForm = (mediaType: string): boolean => /^multipart\/|urlencoded$/.test(essenceOf(mediaType));

export function byContentType(subject: Subject): Division | undefined {
  const { operation, parameters, specification } = subject;
  const offers = openapi.requestContent(operation, parameters, specification);
  const formats = formatsOf(offers);
  if (formats.length < 2) return undefined;
  if (specification.isSwagger) {
    // Generators list `consumes` on operations without a body too, and a file can only be sent in a form.
    const sendsFile = parameters.some(({ resolved }) => tree.textAt(resolved, 'type') === 'file');
    if (!offers[0]?.schema || (sendsFile && !offers.every(({ mediaType }) => isForm(mediaType))))
      return undefined;
  }
  // The default takes a request without a body. If there is no default, they all do.
  const hasDefault = formats.some(({ isDefault }) => isDefault);
  const cases = casesOf(formats, ({ mediaTypes, isDefault }) =>
    specification.isSwagger
      ? withMediaTypes(operation, 'consumes', (each) => mediaTypes.includes(each), specification)
      : withBodies(
          subject,
          (media, each) => (mediaTypes.includes(each) ? media : undefined),
          hasDefault && !isDefault,
        ),
  );
  const schemas = formats.map(
    ({ mediaTypes }) =>
      offers.find(({ mediaType }) => mediaType === mediaTypes[0])?.schema ?? tree.mapping({}),
  );
  const names = namesOf(schemas, specification);
  return {
    cases: defaultFirst(cases.map((each, index) => ({ ...each, schema: names[index] }))),
  };
}

export function byAccept({ operation, specification }: Subject): Division | undefined {
  const formats = formatsOf(successesOf(operation, specification));
  if (formats.length < 2) return undefined;
  const cases = casesOf(formats, ({ mediaTypes }) =>
    withSuccesses(
      operation,
      (media, { mediaType }) => (mediaTypes.includes(mediaType) ? media : undefined),
      specification,
    ),
  );
  return { cases: defaultFirst(cases) };
}
