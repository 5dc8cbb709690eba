import { RECORDS, type Node, type PathItem, type Selector, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isFromKey } from '../../keys/key-parameters';
import { narrowed } from '../../merge/stated';
import { mapEveryParameter, mapParameters, newParameter } from '../../parameters';
import { addParameters, revise, unreviseAll } from '../../way-back/revision';

/**
 * A fragment such as `#action=copy` can be the only place that says what a request must have. A label says nothing,
 * so the operation has to declare it, or a generated client could not send it.
 */

const NOTE = RECORDS.query.key;

/** Whether other keys of the family have the method too. */
export type HasRivals = (method: string) => boolean;

/** By method, the query parameters and headers that routing demands because the key names them. */
function demandsOf(
  item: PathItem,
  hasRivals: HasRivals,
  specification: Specification,
): Map<string, Selector[]> {
  return new Map(
    model.overloadsOf(item, specification).map((overload) => {
      const isDeclared = (id: string): boolean => overload.parameters.some((each) => each.id === id);
      // Without rivals, `/messages?ttl={ttl}` only shows where an optional parameter goes.
      const isDemanded = ({ id, place, value }: Selector): boolean =>
        place !== 'body' && (value !== undefined || hasRivals(overload.method) || !isDeclared(id));
      return [overload.method, model.statedSelectors(overload, specification).filter(isDemanded)];
    }),
  );
}

/** Makes a parameter required, with the one value that the key gives it. No field moves, so the way back is exact. */
function demand(node: Node, selector: Selector, specification: Specification): Node {
  const parameter = openapi.parameterOf(node, specification);
  const isExact = selector.value === undefined || selector.value === selector.constant?.text;
  if ((parameter.required && isExact) || isFromKey(parameter.resolved)) return node;
  const narrow = isExact ? undefined : narrowed(parameter, selector, specification);
  return revise(node, NOTE, specification, (written) => {
    const [only] = tree.items(tree.get(narrow, 'enum'));
    const fields = {
      required: tree.nodeOf(true),
      schema: tree.get(narrow, 'schema'),
      enum: tree.get(narrow, 'enum'),
      // In Swagger 2.0 the default is a field of the parameter, and must be one of its values.
      default: tree.has(written, 'default') ? only : undefined,
    };
    return Object.entries(fields).reduce<Node>(
      (result, [key, value]) =>
        value && !tree.sameData(value, tree.get(result, key))
          ? tree.set(result, key, value, key === 'required' ? ['schema', 'type'] : [])
          : result,
      written,
    );
  });
}

function demandAll(holder: Node, selectors: readonly Selector[], specification: Specification): Node {
  return mapParameters(holder, (node) => {
    const { id } = openapi.parameterOf(node, specification);
    const selector = selectors.find((each) => each.id === id);
    return selector ? demand(node, selector, specification) : node;
  });
}

/** Returns the path item with every query parameter and header that its fragment demands declared as required. */
export function declareSelectors(item: PathItem, hasRivals: HasRivals, specification: Specification): Node {
  const demands = demandsOf(item, hasRivals, specification);
  const [first = [], ...others] = demands.values();
  const ofAll = first.filter(({ id, value }) =>
    others.every((selectors) => selectors.some((each) => each.id === id && each.value === value)),
  );
  const pathItem = demandAll(item.entry.value, ofAll, specification);
  return openapi.mapOperations(pathItem, (operation, method) => {
    const selectors = demands.get(method) ?? [];
    if (selectors.length === 0 || openapi.holdsList(operation, specification)) return operation;
    const declared = openapi.effectiveParameters(pathItem, operation, specification);
    // OpenAPI 3.2 allows no query parameter beside one that is the whole query.
    const hasWholeQuery = declared.some(({ place }) => place === 'querystring');
    const missing = selectors
      .filter(
        ({ id, place }) => !declared.some((each) => each.id === id) && !(hasWholeQuery && place === 'query'),
      )
      .map(({ name, place, value }) => newParameter(name, place, true, value, specification));
    return addParameters(demandAll(operation, selectors, specification), missing, NOTE);
  });
}

/**
 * Takes back `declareSelectors`, for an item that has its fragment again. A parameter stays if declaring would not
 * give it again: someone has edited it, or it was declared for a `query` key, which leaves the same record.
 */
export function undeclareSelectors(
  item: PathItem,
  hasRivals: HasRivals,
  specification: Specification,
): PathItem {
  const written = item.entry.value;
  const noted = new Set<string>();
  mapEveryParameter(written, specification, (node) => {
    if (isFromKey(node)) noted.add(openapi.parameterOf(node, specification).id);
    return node;
  });
  return [...noted].reduceRight((current, id) => {
    const isIt = (node: Node): boolean => openapi.parameterOf(node, specification).id === id;
    const undo = (holder: Node): Node => unreviseAll(holder, NOTE, specification, isIt);
    const without = model.withNode(
      current,
      openapi.mapEveryOperation(undo(current.entry.value), specification, undo),
    );
    return tree.sameData(declareSelectors(without, hasRivals, specification), written) ? without : current;
  }, item);
}
