import type { Content, Node, Parameter, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField, narrow } from '../../infer/narrow';
import { insertParameters, mapParameters } from '../../parameters';
import type { Subject } from '../subject';
import { namedExamples } from './examples';

/** Reads and narrows the request of an operation, in Swagger 2.0 and in OpenAPI 3. */

const bodyParameter = ({ parameters }: Subject): Parameter | undefined =>
  parameters.find(({ place }) => place === 'body');

const requestBodyOf = ({
  operation,
  specification,
}: Pick<Subject, 'operation' | 'specification'>): Node | undefined =>
  specification.resolve(tree.get(operation, 'requestBody'), 'requestBodies');

/** Returns the schemas of the body. Swagger 2.0 has one for all media types, and its form parameters are no body here. */
export function bodiesOf(subject: Subject): Content[] {
  const { operation, parameters, specification } = subject;
  if (!specification.isSwagger) return openapi.requestContent(operation, parameters, specification);
  const body = bodyParameter(subject);
  return body ? [{ mediaType: '*/*', schema: tree.get(body.resolved, 'schema') }] : [];
}

export const isBodyRequired = (subject: Subject): boolean =>
  tree.isTrue(tree.get(bodyParameter(subject)?.resolved ?? requestBodyOf(subject), 'required'));

/** Returns the operation with one parameter changed, or without it. An inherited one can only be overridden. */
export function withParameter(
  { operation, specification }: Subject,
  { id, node }: Parameter,
  change: (parameter: Node) => Node | undefined,
): Node {
  const isIt = (each: Node): boolean => openapi.parameterOf(each, specification).id === id;
  const changed = (each: Node): Node | undefined => narrow(each, 'parameters', specification, change);
  if (tree.items(tree.get(operation, 'parameters')).some(isIt))
    return mapParameters(operation, (each) => (isIt(each) ? changed(each) : each));
  const own = changed(node);
  if (!own || own === node) return operation;
  return insertParameters(
    operation,
    [tree.detach(openapi.referringToIdentified(own, specification))],
    'first',
  );
}

export const asRequired = (holder: Node): Node =>
  tree.isTrue(tree.get(holder, 'required'))
    ? holder
    : tree.set(holder, 'required', true, ['content', 'schema', 'type']);

/**
 * Returns the operation with each media type of its body changed, or left out. A body that has none left goes too.
 * In Swagger 2.0, `change` is given the body parameter.
 */
export function withBodies(
  subject: Subject,
  change: (media: Node, mediaType: string) => Node | undefined,
  isRequired: boolean,
): Node {
  const { operation, specification } = subject;
  const demanded = (holder: Node | undefined): Node | undefined =>
    holder && isRequired ? asRequired(holder) : holder;
  const parameter = bodyParameter(subject);
  if (parameter) return withParameter(subject, parameter, (body) => demanded(change(body, '*/*')));
  const narrowed = (body: Node): Node | undefined => {
    const changed = mapField(body, 'content', (content) =>
      tree.mapValues(content, (media, mediaType) =>
        narrow(media, 'other', specification, (each) => change(each, mediaType)),
      ),
    );
    return tree.fields(tree.get(changed, 'content')).length > 0 ? demanded(changed) : undefined;
  };
  return mapField(operation, 'requestBody', (body) => narrow(body, 'requestBodies', specification, narrowed));
}

/** Returns the names of the examples of an operation's body, and of its parameters. */
export function exampleNamesOf(operation: Node, specification: Specification): string[] {
  const content = tree.get(requestBodyOf({ operation, specification }), 'content');
  return [
    ...tree.fields(content).map(({ value }) => specification.resolve(value)),
    ...openapi.parametersOf(operation, specification).map(({ resolved }) => resolved),
  ].flatMap((holder) => namedExamples(holder, specification).map(([name]) => name));
}
