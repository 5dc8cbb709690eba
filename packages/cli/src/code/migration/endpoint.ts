import {
  model,
  openapi,
  tree,
  type Content,
  type Node,
  type Overload,
  type Parameter,
  type PathItem,
  type Selector,
  type Specification,
  type Token,
} from '@oas-xform/core';

/** A query parameter whose properties are the query parameters on the wire. */
export interface QueryObject {
  readonly name: string;
  readonly tag: string;
  /** The parts of each branch. */
  readonly branches: readonly (readonly Node[])[];
}

/** Stands in a `query` key for a label. No server reads it. */
const LABEL = '_overload';

/** A method under a key, as the document writes it and as code names it. It may hold several overloads. */
export class Endpoint {
  readonly key: string;
  /** Several only under `versions` or in an array. */
  readonly operations: readonly Overload[];
  readonly ids: readonly string[];
  readonly parameters: readonly Parameter[];
  /** The query parameters that a `query` key puts in the URL by itself. */
  readonly carried: readonly Token[];
  private found: { selectors?: readonly Selector[]; queryObject?: QueryObject | null } = {};

  constructor(
    readonly item: PathItem,
    readonly method: string,
    readonly specification: Specification,
  ) {
    this.key = item.entry.key;
    const { suffix } = openapi.splitKey(this.key);
    const tokens = suffix.startsWith('?') ? model.parseFragment(suffix.slice(1)) : [];
    this.carried = tokens.flatMap((token) => (token.name === LABEL ? [] : { ...token, place: 'query' }));
    this.operations = openapi
      .listedOperations(item.entry.value, specification)
      .filter((listed) => listed.method === method)
      .map(({ operation }) => model.overloadOf(item, method, operation, specification))
      .map((each) => ({ ...each, fragment: each.fragment ?? this.carried.map(model.formatToken).join('&') }));
    this.ids = this.operations.flatMap(({ operation }) => tree.textAt(operation, 'operationId') ?? []);
    this.parameters = this.operations.flatMap(({ parameters }) => parameters);
  }

  get title(): string {
    return `${this.method.toUpperCase()} ${this.key}`;
  }

  /** Undefined where there is a list of them. */
  get operation(): Overload | undefined {
    return this.operations.length === 1 ? this.operations[0] : undefined;
  }

  get selectors(): readonly Selector[] {
    return (this.found.selectors ??= this.operation
      ? model.selectorsOf(this.operation, this.specification)
      : []);
  }

  get bodies(): Content[] {
    return this.operations.flatMap(({ operation, parameters }) =>
      openapi.requestContent(operation, parameters, this.specification),
    );
  }

  get queryObject(): QueryObject | undefined {
    if (this.found.queryObject === undefined)
      this.found.queryObject = this.parameters.flatMap((each) => this.asQueryObject(each) ?? [])[0] ?? null;
    return this.found.queryObject ?? undefined;
  }

  /** What `params.path` calls each variable of the key, in order. */
  get pathNames(): string[] {
    return openapi
      .variablesOf(openapi.splitKey(this.key).path)
      .filter(({ kind }) => kind !== 'query')
      .map(
        ({ prefix, name, suffix }) =>
          [name + suffix, prefix + name].find((spelled) => this.parameter('path', spelled)) ?? name,
      );
  }

  parameter(place: string, name: string): Parameter | undefined {
    const spelled = (text: string): string => (place === 'header' ? text.toLowerCase() : text);
    return this.parameters.find((each) => each.place === place && spelled(each.name) === spelled(name));
  }

  /** The schemas of a field of the request, wherever it is declared. Empty if it is not. */
  schemasOf(place: string, name: string): (Node | undefined)[] {
    if (place === 'body') {
      return this.bodies
        .flatMap(({ schema }) => [openapi.partsOf(schema, this.specification), ...this.branchesOf(schema)])
        .flatMap((parts) => openapi.propertySchemas(parts, name));
    }
    const parameter = this.parameter(place, name);
    if (parameter) return [openapi.schemaOfParameter(parameter)];
    const branches = place === 'query' ? (this.queryObject?.branches ?? []) : [];
    return branches.flatMap((parts) => openapi.propertySchemas(parts, name));
  }

  /** Whether a query parameter is written inside the exploded object, and not beside it. */
  nests(name: string): boolean {
    const { queryObject } = this;
    return queryObject !== undefined && (name === queryObject.name || !this.parameter('query', name));
  }

  /** The property that tells the branches of a body apart. Without a discriminator, it is one of `candidates`. */
  bodyTag(mediaType: string | undefined, candidates: readonly string[]): string | undefined {
    const schema = this.bodies.find((body) => body.mediaType === mediaType)?.schema;
    const branches = this.branchesOf(schema);
    const isTag = (name: string): boolean =>
      branches.length > 1 &&
      branches.every((parts) => openapi.onlyValue(openapi.propertySchemas(parts, name), this.specification));
    return this.discriminatorOf(schema) ?? candidates.find(isTag);
  }

  private discriminatorOf(schema: Node | undefined): string | undefined {
    return openapi
      .partsOf(schema, this.specification)
      .flatMap((part) => tree.textAt(tree.get(part, 'discriminator'), 'propertyName') ?? [])[0];
  }

  private branchesOf(schema: Node | undefined): Node[][] {
    return openapi
      .partsOf(schema, this.specification)
      .flatMap(openapi.branchesOf)
      .map((branch) => openapi.partsOf(branch, this.specification));
  }

  private asQueryObject(parameter: Parameter): QueryObject | undefined {
    const { place, name, resolved } = parameter;
    const isForm =
      (tree.textAt(resolved, 'style') ?? 'form') === 'form' && tree.textAt(resolved, 'explode') !== 'false';
    if (place !== 'query' || !isForm) return undefined;
    const schema = tree.get(resolved, 'schema');
    const tag = this.discriminatorOf(schema);
    return tag === undefined ? undefined : { name, tag, branches: this.branchesOf(schema) };
  }
}

export const endpointsOf = (specification: Specification): Endpoint[] =>
  model
    .familiesOf(specification)
    .flatMap((family) => family.items)
    .flatMap((item) =>
      openapi.operationsOf(item.entry.value).map(({ key }) => new Endpoint(item, key, specification)),
    );
