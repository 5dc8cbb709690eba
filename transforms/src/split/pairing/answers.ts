import type { Node, Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { mapField } from '../../infer/narrow';
import { isNull } from '../../infer/union';
import { alternativesOf, type Alternatives } from '../content/alternatives';
import { bestFits, namedExamples, withoutExamples } from '../content/examples';
import { namesOf, tagOf, type SchemaNames } from '../content/members';
import { isSuccess, successesOf, withSuccesses } from '../content/successes';

/** Lists the things that an operation can answer with when it succeeds, and narrows it to some of them. */

/** One member of the union of a success response, or its whole schema if that is no union. */
export interface Answer {
  readonly status: string;
  /** This is undefined for a response without a body. */
  readonly mediaType: string | undefined;
  readonly schema: Node | undefined;
  /** The union that the schema is a member of. */
  readonly alternatives: Alternatives | undefined;
  /** The values that the union's tag has in this member. */
  readonly tag: { readonly name: string; readonly values: readonly string[] } | undefined;
  readonly names: SchemaNames;
  /** The names of the response's examples that fit this answer. */
  readonly examples: readonly string[];
  /** The name that messages and reports use. */
  readonly label: string;
  /** The name of its media type, with the status if there are several. */
  readonly place: string;
}

function mediaAt(
  operation: Node,
  status: string,
  mediaType: string,
  specification: Specification,
): Node | undefined {
  const response = specification.resolve(tree.dig(operation, ['responses', status]), 'responses');
  return specification.resolve(tree.dig(response, ['content', mediaType]));
}

export function answersOf(operation: Node, specification: Specification): Answer[] {
  const successes = successesOf(operation, specification);
  const statuses = tree.keys(tree.get(operation, 'responses')).filter(isSuccess);
  const answers = successes.flatMap(({ status, mediaType, schema }): Answer[] => {
    const examples = namedExamples(mediaAt(operation, status, mediaType, specification), specification);
    const place = statuses.length > 1 ? `${status} ${mediaType}` : mediaType;
    const alternatives = alternativesOf(schema, specification);
    const members = alternatives?.members.filter((member) => !isNull(member)) ?? [];
    if (!alternatives || members.length < 2) {
      const [names = {}] = schema ? namesOf([schema], specification) : [];
      const all = examples.map(([name]) => name);
      return [
        {
          status,
          mediaType,
          schema,
          alternatives: undefined,
          tag: undefined,
          names,
          examples: all,
          label: place,
          place,
        },
      ];
    }
    const tag = tagOf(alternatives.union, members, 'response', specification);
    const names = namesOf(members, specification);
    const fits = examples.map(([, value]) => (value ? bestFits(value, members, specification) : []));
    return members.map((member, index) => {
      const own = names[index] ?? {};
      const values = tag?.values[index] ?? [];
      const isAmbiguous = names.some((other) => other !== own && other.name === own.name);
      const name = isAmbiguous && own.file && own.name ? `${own.name} of ${own.file}` : own.name;
      return {
        status,
        mediaType,
        schema: member,
        alternatives,
        tag: tag && { name: tag.name, values },
        names: own,
        examples: examples
          .filter((_, at) => fits[at]?.length === 1 && fits[at][0] === member)
          .map(([each]) => each),
        place,
        label: name ?? own.title ?? values[0] ?? `member ${index + 1} of ${place}`,
      };
    });
  });
  const bodiless = statuses.filter((status) => !successes.some((success) => success.status === status));
  const nothing = { mediaType: undefined, schema: undefined, alternatives: undefined, tag: undefined };
  return [
    ...answers,
    ...bodiless.map((status) => ({
      ...nothing,
      status,
      names: {},
      examples: [],
      label: status,
      place: status,
    })),
  ];
}

/** Returns the operation with only the `kept` ones of its answers, and without the examples named `foreign`. */
export function withAnswers(
  operation: Node,
  answers: readonly Answer[],
  kept: readonly Answer[],
  foreign: readonly string[],
  specification: Specification,
): Node {
  const narrowed = withSuccesses(
    operation,
    (media, { status, mediaType }) => {
      const here = answers.filter((answer) => answer.status === status && answer.mediaType === mediaType);
      const gone = here.filter((answer) => !kept.includes(answer)).map(({ schema }) => schema);
      if (gone.length === here.length) return undefined;
      const schema =
        gone.length > 0 && here[0]?.alternatives?.keeping((member) => !gone.includes(member), true);
      const isForeign = (example: Node | undefined, name = ''): boolean => {
        const members = schema && example ? here.flatMap((answer) => answer.schema ?? []) : [];
        const fits = example ? bestFits(example, members, specification) : [];
        return foreign.includes(name) || (fits.length > 0 && fits.every((member) => gone.includes(member)));
      };
      return withoutExamples(schema ? tree.set(media, 'schema', schema) : media, isForeign, specification);
    },
    specification,
  );
  const gone = answers.filter((answer) => answer.mediaType === undefined && !kept.includes(answer));
  return mapField(narrowed, 'responses', (all) =>
    tree.omit(all, (key) => gone.some(({ status }) => status === key)),
  );
}
