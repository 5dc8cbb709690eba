import { groupBy, openapi, tree, type Specification } from '@oas-xform/core';
import { encodings } from '@oas-xform/transforms';
import { endpointsOf, type Endpoint } from './endpoint';
import { Undecided } from '../edits/revision';
import { isAmong, kinshipOf, successorsAmong } from './succession';

/** What became of an endpoint. */
export interface Move {
  readonly source: Endpoint;
  /** None where the path itself took another form. */
  readonly targets: readonly Endpoint[];
  /** Whether the version that was picked lacks it. */
  readonly isDropped: boolean;
}

function indexBy(
  endpoints: readonly Endpoint[],
  namesOf: (endpoint: Endpoint) => readonly string[],
): Map<string, Endpoint[]> {
  const named = endpoints.flatMap((endpoint) => namesOf(endpoint).map((name) => ({ name, endpoint })));
  return groupBy(
    named,
    ({ name }) => name,
    ({ endpoint }) => endpoint,
  );
}

class Side {
  readonly byKey: Map<string, Endpoint[]>;
  readonly byId: Map<string, Endpoint[]>;
  readonly byMethodAndPath: Map<string, Endpoint[]>;
  readonly schemas: Set<string>;

  constructor(specification: Specification) {
    openapi.declareLists(specification, encodings);
    const endpoints = endpointsOf(specification);
    this.byKey = indexBy(endpoints, ({ key }) => [key]);
    this.byId = indexBy(endpoints, ({ ids }) => ids);
    this.byMethodAndPath = indexBy(endpoints, (endpoint) => [kinshipOf(endpoint)]);
    this.schemas = new Set(tree.keys(tree.dig(specification.root, ['components', 'schemas'])));
  }
}

/**
 * How the names that code uses change, worked out from a document before and after. It knows no encoding, so
 * it holds for any pipeline of them.
 */
export class Migration {
  private readonly before: Side;
  private readonly after: Side;
  private readonly picked: Side | undefined;
  private readonly moves = new Map<Endpoint, Move>();

  /** `picked` is the document after `--pick` alone, the one step that leaves operations out. */
  constructor(before: Specification, after: Specification, picked?: Specification) {
    this.picked = picked && new Side(picked);
    this.before = new Side(before);
    this.after = new Side(after);
  }

  /** One for each method of the key. */
  atKey(key: string): Move[] {
    return (this.before.byKey.get(key) ?? []).map((source) => this.moveOf(source));
  }

  atId(id: string): Move[] {
    return (this.before.byId.get(id) ?? []).map((source) => this.moveOf(source));
  }

  get keysBefore(): string[] {
    return [...this.before.byKey.keys()];
  }

  get keysAfter(): string[] {
    return [...this.after.byKey.keys()];
  }

  dropsSchema(name: string): boolean {
    return this.before.schemas.has(name) && !this.after.schemas.has(name);
  }

  private moveOf(source: Endpoint): Move {
    const known = this.moves.get(source);
    if (known) return known;
    const methodAndPath = kinshipOf(source);
    const [sources = [], candidates = []] = [this.before, this.after].map((side) =>
      side.byMethodAndPath.get(methodAndPath),
    );
    const namesakes = source.ids.flatMap((id) => this.after.byId.get(id) ?? []);
    // `/v1/{name=shelves/*}` becomes `/v1/shelves/{name1}`, whatever else is left at `/v1/{}`.
    const hasLeft = namesakes.length > 0 && !namesakes.some((one) => candidates.includes(one));
    const isDropped =
      this.picked !== undefined && !isAmong(source, this.picked.byMethodAndPath.get(methodAndPath) ?? []);
    const targets =
      isDropped || (hasLeft && sources.length > 1) ? [] : successorsAmong(source, sources, candidates);
    const move = { source, targets, isDropped };
    this.moves.set(source, move);
    return move;
  }
}

/** Whether code that names the endpoint has nothing to follow. */
export function stays({ source, targets: [target, ...others] }: Move): boolean {
  if (!target || others.length > 0 || target.key !== source.key) return false;
  const [before, after] = [source, target].map(({ operation }) => operation?.operation);
  const sameNames = source.pathNames.join() === target.pathNames.join();
  return sameNames && before !== undefined && after !== undefined && tree.sameData(before, after);
}

/** The one move that a name in the code stands for. */
export function onlyMove(moves: readonly Move[]): Move {
  const [move, other] = moves as [Move, ...Move[]];
  if (other) {
    throw new Undecided(
      `${move.source.title} is in more than one of the documents`,
      'convert each document in a run of its own, with the code that uses it',
    );
  }
  if (move.isDropped) {
    throw new Undecided(
      `the version that is picked does not have ${move.source.title}`,
      'rewrite it for that version, or remove it',
    );
  }
  if (move.targets.length === 0) {
    throw new Undecided(
      `${move.source.title} becomes a path with other segments`,
      'find its new key in the document, and divide or join the parameters by hand',
    );
  }
  return move;
}
