import type { Content, Node, Specification, Step } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { labelFor } from '../path-items/labels';
import {
  labelOfVersion,
  mediaVersionOf,
  type MediaVersion,
  type MediaVersionReader,
} from '../path-items/media-version';
import type { Part, Splitter } from '../path-items/scatter';
import { withOwnId } from './by-content';
import { mapField, narrow } from './narrow';

/** Splits an operation whose media types carry versions. */

const identity = ({ vendor, version }: MediaVersion): string => `${vendor} ${version}`;

/** The version of each overload. `undefined` is the overload for the media types that belong to no version. */
type Versions = readonly (MediaVersion | undefined)[];

/** The overload of one version, among those of all. */
interface Share {
  readonly version: MediaVersion | undefined;
  readonly all: Versions;
  readonly read: MediaVersionReader;
}

/** Returns a media type's version. One that names none takes the version of a sibling with the same schema. */
function versionFor(
  { mediaType, schema }: Content,
  siblings: readonly Content[],
  read: MediaVersionReader,
): MediaVersion | undefined {
  const twin = (): Content | undefined =>
    siblings.find((other) => read(other.mediaType) && tree.sameData(other.schema, schema));
  return read(mediaType) ?? read(twin()?.mediaType ?? '');
}

function versionsIn(lists: readonly (readonly Content[])[], read: MediaVersionReader): Versions {
  const versioned = lists.filter((list) => list.some(({ mediaType }) => read(mediaType)));
  const found = versioned.flatMap((list) => list.map((content) => versionFor(content, list, read)));
  const versions = [...new Map(found.map((version) => [version && identity(version), version])).values()];
  // Two vendors of one version are two formats, not two versions.
  return new Set(versions.map((version) => version?.version)).size > 1 && versions.filter(Boolean).length > 1
    ? versions
    : [];
}

/** Returns the versions that `Content-Type` selects, or else those that `Accept` selects. */
export function findVersions(
  operation: Node,
  pathItem: Node,
  specification: Specification,
  read: MediaVersionReader = mediaVersionOf,
): Versions {
  const references = [
    tree.get(operation, 'requestBody'),
    ...tree.fields(tree.get(operation, 'responses')).map(({ value }) => value),
    ...[pathItem, operation].flatMap((holder) => tree.items(tree.get(holder, 'parameters'))),
  ];
  if (!references.every((node) => specification.leadsSomewhere(node))) return [];
  const sent = versionsIn(
    [
      openapi.requestContent(
        operation,
        openapi.effectiveParameters(pathItem, operation, specification),
        specification,
      ),
    ],
    read,
  );
  if (sent.length > 0) return sent;
  const answers = openapi
    .responseContent(operation, specification)
    .filter(({ status }) => /^[23]/.test(status));
  return versionsIn(
    [...new Set(answers.map(({ status }) => status))].map((status) =>
      answers.filter((answer) => answer.status === status),
    ),
    read,
  );
}

/**
 * Returns the media types of a list that belong to one overload. If none has its version, it gets the unversioned ones.
 * Media types that belong to no overload go to all.
 */
function ownOf(list: readonly Content[], { version, all, read }: Share): Set<string> {
  const owners = list.map((content) => versionFor(content, list, read));
  const those = (test: (owner: MediaVersion | undefined, content: Content) => boolean): string[] =>
    list.filter((content, index) => test(owners[index], content)).map(({ mediaType }) => mediaType);
  const isOverload = (owner: MediaVersion): boolean =>
    all.some((each) => each && identity(each) === identity(owner));
  const own = version
    ? those(
        (owner) =>
          owner !== undefined &&
          (isOverload(owner) ? identity(owner) === identity(version) : owner.version === version.version),
      )
    : those((owner) => owner === undefined);
  const unversioned = those((_, { mediaType }) => !read(mediaType));
  const unclaimed = those((owner) =>
    owner ? !all.some((each) => each?.version === owner.version) : !all.includes(undefined),
  );
  return new Set([...(own.length > 0 ? own : unversioned), ...unclaimed]);
}

function swaggerOverloadFor(operation: Node, share: Share, specification: Specification): Node {
  return ['consumes', 'produces'].reduce((result, key) => {
    const mediaTypes = tree.textsOf(tree.get(operation, key) ?? tree.get(specification.root, key));
    const own = ownOf(
      mediaTypes.map((mediaType) => ({ mediaType, schema: undefined })),
      share,
    );
    const list = tree.get(operation, key) ?? tree.shortList(mediaTypes);
    return own.size === mediaTypes.length || own.size === 0
      ? result
      : tree.set(
          result,
          key,
          tree.mapValues(list, (item) => (own.has(tree.textOf(item) ?? '') ? item : undefined)),
        );
  }, operation);
}

function overloadFor(operation: Node, share: Share, specification: Specification): Node {
  if (specification.isSwagger) return swaggerOverloadFor(operation, share, specification);
  const ownIn = (holder: Node | undefined): Set<string> => {
    const list = tree.fields(tree.get(holder, 'content')).map(({ key, value }) => ({
      mediaType: key,
      schema: tree.get(specification.resolve(value), 'schema'),
    }));
    return ownOf(list, share);
  };
  const filtered = (holder: Node): Node => {
    const own = ownIn(holder);
    return own.size === 0
      ? holder
      : mapField(holder, 'content', (content) => tree.omit(content, (mediaType) => !own.has(mediaType)));
  };
  const sending = mapField(operation, 'requestBody', (body) =>
    narrow(body, 'requestBodies', specification, filtered),
  );
  // If the versions succeed with different statuses, each overload keeps only its own.
  const successes = tree
    .fields(tree.get(operation, 'responses'))
    .filter(({ key }) => /^[23]/.test(key))
    .map(({ key, value }) => ({ status: key, response: specification.resolve(value, 'responses') }))
    .filter(({ response }) => tree.fields(tree.get(response, 'content')).length > 0);
  const foreign = successes.filter(({ response }) => ownIn(response).size === 0).map(({ status }) => status);
  const dropped = foreign.length < successes.length ? foreign : [];
  return mapField(sending, 'responses', (responses) =>
    tree.mapValues(responses, (response, status) =>
      dropped.includes(status) ? undefined : narrow(response, 'responses', specification, filtered),
    ),
  );
}

/** Makes a label such as `v2`. If vendors differ, it starts with the first word that sets this vendor apart. */
function labelOf({ vendor, version }: MediaVersion, all: Versions): string {
  const words = (name: string): string[] => name.split(/[/.]/);
  const others = all.flatMap((other) => (other && other.vendor !== vendor ? [words(other.vendor)] : []));
  const own = words(vendor).find((word) => others.some((other) => !other.includes(word)));
  return [own ?? [], labelOfVersion(version)].flat().join('-');
}

export const byMediaType =
  (step: Step, read: MediaVersionReader = mediaVersionOf): Splitter =>
  ({ key: method, value: written }, host) => {
    const { specification } = step;
    const versions = findVersions(written, host.entry.value, specification, read);
    if (versions.length === 0) return undefined;
    const taken = new Set<string>();
    return versions.map((version): Part => {
      const label =
        version && openapi.claim(taken, labelFor(labelOf(version, versions), host, [written], specification));
      const operation = overloadFor(written, { version, all: versions, read }, specification);
      return {
        key: tree.nodeOf(label === undefined ? '' : `#${label}`),
        operation: withOwnId(operation, method, host.entry.key, label ?? 'default', step),
      };
    });
  };
