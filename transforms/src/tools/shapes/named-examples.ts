import type { Entry, Node, Overload, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { exampleNames } from '../../way-back/edits/own-examples';
import type { MergedGroup, Shape } from '../shape';
import { queryBranches } from './flat-query';
import { mapContent, mapResolvedParameters, ownContent, type ContentPlace } from './operation-parts';
import { sampleOf } from './sample';

/** Adds an Example Object for each overload that has none under its name. They replace a single `example`. */
function withExamples(
  holder: Node,
  { overloads }: MergedGroup,
  exampleFor: (overload: Overload, index: number) => Node | undefined,
): Node {
  const existing = tree.get(holder, 'examples');
  const added = exampleNames(overloads).flatMap((name, index): Entry | [] => {
    const example = tree.has(existing, name) ? undefined : exampleFor(overloads[index] as Overload, index);
    return example ? tree.entryOf(name, example) : [];
  });
  if (added.length === 0) return holder;
  const examples = added.reduce((all, entry) => tree.put(all, entry), tree.editable(existing));
  return tree.set(tree.omit(holder, 'example'), 'examples', examples);
}

function exampleOf(value: Node | undefined): Node | undefined {
  if (!value) return undefined;
  const example = tree.mapping({ value: tree.detach(value) });
  return value.kind === 'scalar' && !value.text.includes('\n') ? tree.short(example) : example;
}

/** Adds to an example the constants that its branch demands, such as a tag that the overload does not declare. */
function withConstants(
  value: Node | undefined,
  branch: Node | undefined,
  specification: Specification,
): Node | undefined {
  if (!tree.asMapping(value)) return value;
  return [...openapi.constantsOf(branch, specification)].reduce(
    (result, [name, constant]) =>
      tree.sameData(tree.get(result, name), constant)
        ? result
        : tree.set(result, name, tree.detach(constant)),
    value,
  );
}

function inContent(
  content: Node,
  place: ContentPlace,
  group: MergedGroup,
  specification: Specification,
): Node {
  const branches = openapi.branchesOf(tree.get(content, 'schema'));
  const isRequest = place.status === undefined;
  // A shared error response gets no examples, since they would be the same for every overload.
  if (/^(?:[45]|default)/.test(place.status ?? '') && branches.length === 0) return content;
  const isTagged = isRequest && branches.length === group.overloads.length;

  return withExamples(content, group, (overload, index) => {
    const own = ownContent(overload, place, group.specification);
    const [named] = tree.fields(tree.get(own, 'examples'));
    if (named) return tree.detach(named.value);
    const schema = tree.get(own, 'schema');
    const isBinary = schema && openapi.partsOf(schema, group.specification).some(isBinaryString);
    const options = { isRequest, isXml: isXml(place) };
    const value =
      tree.get(own, 'example') ??
      (schema && !isBinary ? sampleOf(schema, options, group.specification) : undefined);
    return exampleOf(isTagged ? withConstants(value, branches[index], specification) : value);
  });
}

const isXml = ({ mediaType }: ContentPlace): boolean => /[/+]xml\b/.test(mediaType);

const isBinaryString = (schema: Node): boolean => tree.textAt(schema, 'format') === 'binary';

function inParameters(operation: Node, group: MergedGroup, specification: Specification): Node {
  const selectors = model.tellingSelectors(
    group.overloads.map((overload) => model.selectorsOf(overload, group.specification)),
  );
  return mapResolvedParameters(operation, specification, (parameter) => {
    const branches = queryBranches(parameter, specification);
    // Documentation tools prefill the first example, which would put an optional parameter into every request.
    if (!parameter.required || !tree.has(parameter.resolved, 'schema')) return parameter.resolved;
    return withExamples(parameter.resolved, group, (_, index) => {
      const branch = branches.length === group.overloads.length ? branches[index] : undefined;
      if (branch) return exampleOf(sampleOf(branch, { isRequest: true, isMinimal: true }, specification));
      const { constant, value } = selectors[index]?.find(({ id }) => id === parameter.id) ?? {};
      return exampleOf(constant ?? (value === undefined ? undefined : tree.nodeOf(value)));
    });
  });
}

const inGroups =
  (change: (operation: Node, group: MergedGroup, specification: Specification) => Node): Shape['apply'] =>
  (specification, context) =>
    specification.isSwagger
      ? specification
      : context.mapMerged(specification, (operation, group) =>
          group.overloads.length === 1 ? operation : change(operation, group, specification),
        );

/**
 * Gives each overload a named example on its tag, body and responses. Pages show them as a picker, and mocks select by
 * them.
 */
export const namedExamples: Shape = {
  name: 'named-examples',
  apply: inGroups((operation, group, specification) =>
    mapContent(inParameters(operation, group, specification), specification, (content, place) =>
      isXml(place) ? content : inContent(content, place, group, specification),
    ),
  ),
};

/** Does the same for XML. Such an example is text, so a tool that checks it against its schema refuses the document. */
export const xmlExamples: Shape = {
  name: 'xml-examples',
  apply: inGroups((operation, group, specification) =>
    mapContent(operation, specification, (content, place) =>
      isXml(place) ? inContent(content, place, group, specification) : content,
    ),
  ),
};
