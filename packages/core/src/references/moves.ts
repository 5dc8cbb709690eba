import type { PathItem, Replacement } from '../model/path-item';
import type { Components } from '../openapi/components';
import { operationsOf } from '../openapi/operation';
import { listedOperations, type Listed } from '../openapi/operation-lists';
import type { Location, Specification } from '../openapi/specification';
import { isRecordKey } from '../record/table';
import { dig, fields, items, textAt, unalias } from '../source/tree/access';
import { sameData } from '../source/tree/compare';
import type { Node } from '../source/tree/node';

type Path = readonly string[];

const pathOf = ({ section, entry }: PathItem): Path => [section, entry.key];

interface Move {
  /** The node's new path, or undefined if nothing in the new document corresponds to it. */
  readonly path: Path | undefined;
  /** Whether only the key of the path item changed, so that converting back needs no record. */
  readonly renamed: boolean;
}

/** Maps locations in a document before a step to their locations after it. */
export class Moves {
  private readonly replaced = new Map<string, Replacement>();
  private readonly removed: Set<string>;
  private readonly indexes = new Map<Replacement | undefined, Map<object, Path>>();
  private ids: Map<string, string> | undefined;

  constructor(
    private readonly after: Specification,
    private readonly replacements: readonly Replacement[],
    private readonly components: Components,
  ) {
    for (const replacement of replacements) {
      for (const item of replacement.before) this.replaced.set(pathOf(item).join('\n'), replacement);
    }
    this.removed = new Set(components.removedPaths.map((path) => path.join('\n')));
  }

  /** Returns where the node at a location of the root file went, or undefined if the step did not touch it. */
  of({ path, node }: Location): Move | undefined {
    const replacement = this.replaced.get(path.slice(0, 2).join('\n'));
    if (!replacement) {
      const gone = [2, 3].some((length) => this.removed.has(path.slice(0, length).join('\n')));
      return gone ? { path: this.find(node, undefined), renamed: false } : undefined;
    }
    const { before, after } = replacement;
    const index = before.findIndex((item) => item.section === path[0] && item.entry.key === path[1]);
    const tail = path.slice(2);
    const [serving, served] = [before, after].map((list) =>
      list.filter(({ entry }) => operationsOf(entry.value).length > 0),
    ) as [PathItem[], PathItem[]];
    const methods = (item: PathItem | undefined): string =>
      listedOperations(item?.entry.value, this.after)
        .map((listed) => listed.path.join())
        .join();
    const renamed =
      serving.length === served.length && serving.every((item, at) => methods(item) === methods(served[at]));
    const successor = renamed
      ? served[serving.indexOf(before[index] as PathItem)]
      : after.find(({ entry }) => dig(entry.value, tail) === node);
    const same = dig(successor?.entry.value, tail);
    if (
      successor &&
      same &&
      (sameData(same, node) || (same.origin !== undefined && same.origin === node.origin))
    ) {
      return { path: [...pathOf(successor), ...tail], renamed };
    }
    const listed = listedOperations(before[index]?.entry.value, this.after).find(
      (each) => each.path.join('\n') === tail.join('\n'),
    );
    return {
      path: listed ? this.successorOf(listed, replacement)?.path : this.find(node, replacement),
      renamed: false,
    };
  }

  /** Returns the new `operationId` of an operation, or undefined if it has not changed. */
  operationId(id: string): string | undefined {
    if (!this.ids) {
      this.ids = new Map();
      for (const replacement of this.replacements) {
        const idsIn = (list: readonly PathItem[]): [string, Listed][] =>
          list
            .flatMap(({ entry }) => listedOperations(entry.value, this.after))
            .map((listed) => [textAt(listed.operation, 'operationId') ?? '', listed]);
        const staying = new Map(idsIn(replacement.after));
        const firsts = new Map([...staying].reverse().map(([name, { method }]) => [method, name]));
        for (const [name, { method, operation }] of idsIn(replacement.before)) {
          const now = firsts.get(method);
          // An operation that still exists somewhere in the result keeps its id, even if its encoding does not list it.
          if (now && !staying.has(name) && !this.indexOf(replacement).has(operation)) this.ids.set(name, now);
        }
      }
    }
    return this.ids.get(id);
  }

  /** Finds what an operation became: itself, the one that it was merged into, or the first that it was split into. */
  private successorOf({ method, operation }: Listed, { after }: Replacement): Listed | undefined {
    const candidates = after.flatMap((item) =>
      listedOperations(item.entry.value, this.after)
        .filter((listed) => listed.method === method)
        .map((listed) => ({ ...listed, path: [...pathOf(item), ...listed.path] })),
    );
    const id = textAt(operation, 'operationId');
    const isSame = (listed: Listed): boolean =>
      id === undefined
        ? listed.operation.origin === operation.origin
        : textAt(listed.operation, 'operationId') === id;
    return candidates.find(isSame) ?? candidates[0];
  }

  /** Finds the new path of a node outside any record, or else of another node with the same data. */
  private find(node: Node, replacement: Replacement | undefined): Path | undefined {
    const index = this.indexOf(replacement);
    const meant = unalias(node) as Node;
    return (
      index.get(meant) ??
      [...index].find(([other]) => meant.kind !== 'scalar' && sameData(other as Node, meant))?.[1]
    );
  }

  private indexOf(replacement: Replacement | undefined): Map<object, Path> {
    let index = this.indexes.get(replacement);
    if (index) return index;
    const found = (index = new Map<object, Path>());
    const add = (node: Node | undefined, path: Path): void => {
      const meant = unalias(node);
      if (!meant || found.has(meant)) return;
      found.set(meant, path);
      for (const { key, value } of fields(meant)) if (!isRecordKey(key)) add(value, [...path, key]);
      items(meant).forEach((value, at) => add(value, [...path, String(at)]));
    };
    const written = (replacement ? [replacement] : this.replacements).flatMap(({ after }) =>
      after.map(pathOf),
    );
    for (const path of [...this.components.addedPaths, ...written]) add(dig(this.after.root, path), path);
    this.indexes.set(replacement, index);
    return index;
  }
}
