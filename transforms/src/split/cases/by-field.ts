import type { Node, Parameter, Scalar, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isNull } from '../../infer/union';
import { withoutExamples } from '../content/examples';
import { excluding, restricted, valuesOf, type FieldValues } from '../content/field-values';
import { essenceOf, mediaTypesFor } from '../content/media-types';
import { declarationsOf, scalarsAmong, textOfValue } from '../content/members';
import { withoutProperty, withProperty } from '../content/property';
import { asRequired, bodiesOf, isBodyRequired, withBodies, withParameter } from '../content/request';
import { successesOf } from '../content/successes';
import type { Subject } from '../subject';
import { defaultFirst, remainder, type Case, type Division } from './case';

/** Divides an operation by the values of a parameter, or of a property of its body. */

export interface Field {
  readonly place: 'body' | 'query' | 'header' | 'path';
  readonly name: string;
}

/** The requests of one case. */
interface Share {
  /** This is undefined for the case that takes only the rest. */
  readonly value: Scalar | undefined;
  /** Whether the case also takes the rest: the requests that have none of the listed values. */
  readonly takesRest: boolean;
}

/** A field as one operation declares it. */
interface Declared extends FieldValues {
  /** The name as the document spells it. Header names are found in any letter case. */
  readonly name: string;
  /** Whether a request may lack it. */
  readonly isOptional: boolean;
  /** Whether the field is in a body that a request may leave out, or send as `null`. */
  readonly mayLackBody?: boolean;
  narrowed(share: Share): Node;
}

/** Whether a share takes a request in which the field has the value `sent`. */
function takes({ values }: FieldValues, { value, takesRest }: Share, sent: Node | undefined): boolean {
  const text = scalarsAmong([sent]).map(textOfValue)[0];
  const listed = values.find((each) => textOfValue(each) === text);
  return listed ? listed === value : takesRest;
}

/** Returns the function that narrows the field's schema to a share, or undefined if the share is the field's absence. */
function narrowingTo(field: FieldValues, { value, takesRest }: Share, { specification }: Subject) {
  const { values, isOpen, isNullable, implied } = field;
  if (takesRest && (isOpen || (isNullable && !value)))
    return (written: Node | undefined): Node =>
      excluding(
        written,
        values.filter((each) => each !== value),
        specification,
      );
  const restriction = value && {
    values: [value],
    isNullable: takesRest && isNullable,
    implied: takesRest && value === implied ? implied : undefined,
  };
  return (
    restriction && ((written: Node | undefined): Node => restricted(written, restriction, specification))
  );
}

function inParameter(subject: Subject, parameter: Parameter): Declared | undefined {
  const { specification } = subject;
  const schema = openapi.schemaOfParameter(parameter);
  const isPlain =
    schema && !tree.has(parameter.resolved, 'content') && !model.isIgnored(parameter, specification);
  const values = isPlain ? valuesOf([schema], specification) : undefined;
  if (!values) return undefined;
  // Neither a URL nor a header has a way to send `null`.
  const field = { ...values, isNullable: false };
  const narrowed = (share: Share): Node =>
    withParameter(subject, parameter, (written) => {
      const change = narrowingTo(field, share, subject);
      if (!change) return undefined;
      const own = withoutExamples(written, (example) => !takes(field, share, example), specification);
      const changed = specification.isSwagger
        ? change(own)
        : tree.set(own, 'schema', change(tree.get(own, 'schema')));
      return share.takesRest ? changed : asRequired(changed);
    });
  return {
    ...field,
    name: parameter.name,
    isOptional: !parameter.required && parameter.place !== 'path',
    narrowed,
  };
}

/** Returns the object in `anyOf: [object, null]`, which is how Pydantic writes an optional body, or else the schema. */
function besideNull(schema: Node | undefined): Node | undefined {
  const [only, ...others] = openapi.branchesOf(schema).filter((member) => !isNull(member));
  return only && others.length === 0 && !tree.has(schema, 'properties') ? only : schema;
}

/** Whether every body that a schema allows has a property. */
const demands = (schema: Node | undefined, name: string, specification: Specification): boolean =>
  openapi.requiredIn(openapi.partsOf(schema, specification)).has(name) &&
  (openapi.typesOf([schema], specification)?.join() ?? 'object') === 'object';

function narrowedMedia(
  media: Node,
  name: string,
  field: FieldValues,
  share: Share,
  subject: Subject,
): Node | undefined {
  const { specification } = subject;
  const schema = tree.get(media, 'schema') as Node;
  // The share's value may be one that only another media type lists.
  const listed = field.values.find((each) => share.value && textOfValue(each) === textOfValue(share.value));
  const own = { ...share, value: listed ?? (field.isOpen ? share.value : undefined) };
  const change = narrowingTo(field, own, subject);
  if (!change && (!share.takesRest || demands(schema, name, specification))) return undefined;

  const object = besideNull(schema) as Node;
  const narrowed = change
    ? withProperty(object, name, change, !share.takesRest, specification)
    : withoutProperty(object, name, specification);
  const members = openapi.branchesOf(schema).map((member) => (member === object ? narrowed : member));
  const keepsNull = object !== schema && share.takesRest;
  const whole = keepsNull ? tree.set(tree.omit(schema, 'oneOf'), 'anyOf', members) : narrowed;
  const isForeign = (example: Node | undefined): boolean =>
    tree.asMapping(example) !== undefined && !takes(field, own, tree.get(example, name));
  return withoutExamples(tree.set(media, 'schema', whole), isForeign, specification);
}

function inBody(subject: Subject, name: string): Declared | undefined {
  const { specification } = subject;
  const bodies = bodiesOf(subject);
  const fields = new Map(
    bodies.map(({ mediaType, schema }) => [
      mediaType,
      valuesOf(declarationsOf(besideNull(schema), name, specification), specification),
    ]),
  );
  const found = [...fields.values()].filter((field) => field !== undefined);
  if (found.length === 0) return undefined;
  const isRequired = bodies.every(
    ({ mediaType, schema }) =>
      fields.get(mediaType) &&
      openapi.requiredIn(openapi.partsOf(besideNull(schema), specification)).has(name),
  );
  return {
    name,
    values: tree.distinct(
      found.flatMap(({ values }) => values),
      (value) => tree.nodeOf(textOfValue(value)),
    ),
    isOpen: found.some(({ isOpen }) => isOpen),
    isNullable: found.some(({ isNullable }) => isNullable),
    implied: found[0]?.implied,
    isOptional: !isRequired,
    mayLackBody:
      !isBodyRequired(subject) || !bodies.every(({ schema }) => demands(schema, name, specification)),
    narrowed(share) {
      const change = (media: Node, mediaType: string): Node | undefined => {
        const field = fields.get(mediaType);
        // A media type without the field goes to the default overload whole.
        return field
          ? narrowedMedia(media, name, field, share, subject)
          : share.takesRest
            ? media
            : undefined;
      };
      return withBodies(subject, change, !share.takesRest);
    },
  };
}

function declaredIn(subject: Subject, { place, name }: Field): Declared | undefined {
  const id = openapi.parameterId(place === 'body' ? 'formData' : place, name);
  const parameter = subject.parameters.find((each) => each.id === id);
  if (parameter) return inParameter(subject, parameter);
  return place === 'body' ? inBody(subject, name) : undefined;
}

/** Chooses the default of a required field whose values name media types: its `default`, or the one value for JSON. */
function preferredValue(
  { name, values, implied }: Declared,
  { operation, specification }: Subject,
): Scalar | undefined {
  const offered = successesOf(operation, specification).map(({ mediaType }) => mediaType);
  const chosen = mediaTypesFor(name, values.map(textOfValue), offered)?.mediaTypes ?? [];
  const json = values.filter((_, index) =>
    chosen[index]?.some((each) => essenceOf(each) === 'application/json'),
  );
  return chosen.length > 0 ? (implied ?? (json.length === 1 ? json[0] : undefined)) : undefined;
}

/** `true` is named after its field. A sign is spelled out, or `-date` and `date` would have one name. */
function nameOf(value: Scalar, field: string): string {
  const text = textOfValue(value);
  if (value.type === 'boolean') return text === 'true' ? field : `not-${field}`;
  return text === '' ? `empty-${field}` : text.replace(/^-/, 'minus-').replace(/^\+/, 'plus-');
}

export function byField(subject: Subject, wanted: Field): Division | undefined {
  const field = declaredIn(subject, wanted);
  if (!field) return undefined;
  const { place } = wanted;
  const { name, values, isOptional, mayLackBody = false, isOpen, isNullable, implied } = field;
  const hasRest = isOptional || mayLackBody || isOpen || isNullable;
  const preferred = hasRest ? (isOptional ? implied : undefined) : preferredValue(field, subject);

  const cases = values.map((value): Case => {
    const text = textOfValue(value);
    const isDefault = value === preferred;
    return {
      operation: field.narrowed({ value, takesRest: hasRest && isDefault }),
      name: nameOf(value, name),
      caption: value.type === 'boolean' && text === 'true' ? name : `${name}: ${text || 'empty'}`,
      aliases: [text],
      isDefault,
      selector: place === 'path' ? undefined : { place, name, value: text },
      // What is known of this value says nothing about the unlisted ones that its overload also takes.
      values: isDefault && isOpen ? [] : [text],
    };
  });
  if (hasRest && !preferred) cases.push(remainder(field.narrowed({ value: undefined, takesRest: true })));
  return { cases: defaultFirst(cases), field: name, valueCount: values.length };
}

/** Returns the fields that an operation declares, whether or not they list values. */
export function fieldsOf(subject: Subject): Field[] {
  const properties = bodiesOf(subject).flatMap(({ schema }) =>
    openapi.partsOf(besideNull(schema), subject.specification),
  );
  return [
    ...subject.parameters.flatMap(({ place, name }): Field[] => {
      if (place === 'formData') return [{ place: 'body', name }];
      return place === 'query' || place === 'header' || place === 'path' ? [{ place, name }] : [];
    }),
    ...openapi.propertyNames(properties).map((name): Field => ({ place: 'body', name })),
  ];
}
