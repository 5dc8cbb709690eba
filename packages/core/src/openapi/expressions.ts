import { fields, get, has, stringOf } from '../source/tree/access';
import { editable, mapValues, withEntries, withKey, withText } from '../source/tree/build';
import { mayMention } from '../source/tree/needle';
import type { Node } from '../source/tree/node';
import type { Role } from './grammar';
import type { Specification } from './specification';
import { splitKey, variablesOf } from './template';

/**
 * Finds where an operation refers to the parameters of its own request: in links, callback URLs and API Gateway
 * mappings.
 */

export const INTEGRATION = 'x-amazon-apigateway-integration';

/** Builds a pattern for a name that follows one of these openings. */
const nameAfter = (...openings: RegExp[]): RegExp =>
  new RegExp(String.raw`(?<=${openings.map(({ source }) => source).join('|')})[^\s{}()'",;/\\&?#]+`, 'g');

/**
 * Matches the parameter name in OpenAPI's `$request.path.id`, and in API Gateway's `method.request.path.id`,
 * `${request.path.id}`, `$input.params('id')`, `$input.params().path.id` and `$input.params().path.get('id')`.
 */
const READS = {
  path: nameAfter(
    /(?:\$\{?|method\.)request\.path\./,
    /\$\{?input\.params\(['"]/,
    /\$\{?input\.params\(\)\.path\.(?:get\(['"]|(?!get\())/,
  ),
  query: nameAfter(/(?:\$\{?|method\.)request\.(?:query|querystring)\./),
};

/**
 * Whether a name stands for one parameter in the first key and for another in the second, as in `/{a}/{b}` and
 * `/{b}/{a}`. An expression then does not show which of the keys it was written for.
 */
export function reusesNames(from: string, to: string): boolean {
  if (from === to) return false;
  const [before = [], after = []] = [from, to].map((key) =>
    variablesOf(splitKey(key).path).map(({ name }) => name),
  );
  return before.some((name, index) => name !== after[index] && after.includes(name));
}

export interface ExpressionChange {
  /** The location of the parameters to rename. */
  readonly place: keyof typeof READS;
  rename(name: string): string;
  /** Applies `change` to a link, response or callback, which may be a `$ref` to a component that others use too. */
  through(node: Node, role: Role, change: (target: Node) => Node): Node;
}

function mapTexts(node: Node, change: (text: string) => string): Node {
  const text = stringOf(node);
  if (text === undefined) return mapValues(node, (value) => mapTexts(value, change));
  return change(text) === text ? node : withText(node, change(text));
}

/** Renames the keys of a mapping. Returns the same node if none changes. */
export function mapKeys(node: Node, change: (key: string) => string): Node {
  if (fields(node).every(({ key }) => change(key) === key)) return node;
  const holder = editable(node);
  return withEntries(
    holder,
    holder.entries.map((entry) => withKey(entry, change(entry.key))),
  );
}

const mapFields = (node: Node, changes: Readonly<Record<string, (value: Node) => Node>>): Node =>
  mapValues(node, (value, key) => (Object.hasOwn(changes, key) ? changes[key]?.(value) : value));

/** Renames the parameters in an operation's runtime expressions. */
export function mapExpressions(operation: Node, expressions: ExpressionChange): Node {
  const { place } = expressions;
  const inText = (text: string): string => text.replace(READS[place], (name) => expressions.rename(name));
  const inTexts = (node: Node): Node => mapTexts(node, inText);
  const each = (role: Role, change: (node: Node) => Node) => (named: Node) =>
    mapValues(named, (node) => expressions.through(node, role, change));
  const links = each('links', (link) => mapFields(link, { parameters: inTexts, requestBody: inTexts }));
  // A variable in the `uri` that no mapping fills is filled from the path parameter of the same name.
  const inUri = (uri: string, integration: Node): string =>
    uri.replace(/(?<=(?<!\$)\{)[^{}+]+(?=\+?\})/g, (name) =>
      place === 'path' && !has(get(integration, 'requestParameters'), `integration.request.path.${name}`)
        ? expressions.rename(name)
        : name,
    );
  return mapFields(operation, {
    responses: each('responses', (response) => mapFields(response, { links })),
    callbacks: each('callbacks', (callback) => mapKeys(callback, inText)),
    [INTEGRATION]: (integration) =>
      mapFields(inTexts(integration), { uri: (uri) => mapTexts(uri, (text) => inUri(text, integration)) }),
  });
}

/** A quick test of whether any expression could read a parameter of this location. It is false for most documents. */
export const mayReadParameters = (place: ExpressionChange['place'], { files }: Specification): boolean =>
  files.names.some((file) => mayMention(files.get(file)?.root as Node, `request.${place}`));

/** Returns the names of the parameters that an operation's expressions read. */
export function parametersReadBy(
  operation: Node,
  place: ExpressionChange['place'],
  specification: Specification,
): string[] {
  const names: string[] = [];
  if (!mayReadParameters(place, specification)) return names;
  mapExpressions(operation, {
    place,
    rename(name) {
      names.push(name);
      return name;
    },
    through(node, role, change) {
      change((specification.leadsSomewhere(node) && specification.resolve(node, role)) || node);
      return node;
    },
  });
  return names;
}
