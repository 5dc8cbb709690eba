/** An OpenAPI document as plain data, read as the specifications say. Nothing in `judge/` imports the product. */

export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

const METHODS = ['get', 'put', 'post', 'delete', 'query'];
const DATA = ['example', 'examples', 'default', 'enum', 'const'];

/** Calls `visit` with each object under a node, and the key that it stands under. Data is passed over. */
export function walk(node, visit, key = '') {
  if (typeof node !== 'object' || node === null) return;
  if (isObject(node)) visit(node, key);
  for (const name of Object.keys(node)) {
    if (key === 'responses' || !DATA.includes(name)) walk(node[name], visit, name);
  }
}

export class Description {
  readonly version: number;
  /** The identifiers that more than one schema claims. */
  readonly repeatedIds: string[] = [];
  private readonly identified = new Map();
  private readonly bases = new Map();
  private readonly base: string;
  private listed;

  constructor(readonly data) {
    this.version = parseFloat(data.openapi ?? data.swagger);
    this.base = data.$self ?? 'https://judge.invalid/api';
    this.identified.set(this.base, data);
    if (this.version >= 3.1) this.index(data, this.base);
  }

  private index(node, outer) {
    if (typeof node !== 'object' || node === null) return;
    const base = node.$id ? new URL(node.$id, outer).href : outer;
    for (const uri of [node.$id && base, node.$anchor && `${base}#${node.$anchor}`].filter(Boolean)) {
      if (this.identified.has(uri)) this.repeatedIds.push(uri);
      this.identified.set(uri, node);
    }
    if (base !== this.base) this.bases.set(node, base);
    for (const child of Object.values(node)) this.index(child, base);
  }

  /** What a reference in `holder` points at. */
  target(reference, holder) {
    const [address, fragment = ''] = reference.split('#');
    const base = this.bases.get(holder) ?? this.base;
    const resource = address === '' ? base : new URL(address, base).href;
    if (fragment !== '' && !fragment.startsWith('/')) return this.identified.get(`${resource}#${fragment}`);
    const steps = fragment.split('/').slice(1);
    return steps
      .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce((found, step) => found?.[step], this.identified.get(resource));
  }

  resolve(node) {
    return node?.$ref ? this.resolve(this.target(node.$ref, node)) : node;
  }

  /** Every operation in `paths`, with the parameters that it inherits. */
  get operations() {
    return (this.listed ??= this.listOperations());
  }

  private listOperations() {
    return Object.entries(this.data.paths).flatMap(([key, item]) =>
      METHODS.filter((method) => item[method]).map((method) => {
        const listed = [...(item.parameters ?? []), ...(item[method].parameters ?? [])];
        const variables = [...key.split('#')[0].matchAll(/\{(\w+)\+?\}/g)].map(([, name]) => name);
        const parameters = new Map(
          listed.map((node) => this.resolve(node)).map((each) => [slotOf(each, variables), each]),
        );
        return { description: this, key, method, variables, parameters, item, fields: item[method] };
      }),
    );
  }
}

const RESTRICTING = ['deprecated', 'x-own', 'itemEncoding', 'prefixEncoding'];

/** The fields that restrict, or that nobody knows the meaning of, may stay only where the overload had them. */
export const imposedIn = (own, merged, subject) =>
  RESTRICTING.filter((key) => key in merged && JSON.stringify(merged[key]) !== JSON.stringify(own[key])).map(
    (key) => `${key} is imposed: ${subject}`,
  );

/** Where a parameter is on the wire. A path parameter is known by its position, whatever its name. */
export function slotOf({ in: place, name }, variables: string[] = []) {
  if (place === 'body' || place === 'querystring') return place;
  if (place === 'path' && variables.includes(name)) return `path ${variables.indexOf(name)}`;
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`;
}
