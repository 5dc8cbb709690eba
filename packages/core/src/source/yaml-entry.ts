import type { Entry, Node } from './node';
import type { Origin, Source } from './origin';

/** An entry as it is read from YAML, filled in by the reader. It is its own origin, which saves an object a line. */
export class YamlEntry implements Entry, Origin {
  key = '';
  value!: Node;
  readonly origin: Origin = this;
  keyEnd = 0;
  slot = 0;
  start = 0;
  end = 0;
  stop = 0;
  body = 0;

  constructor(
    readonly source: Source,
    readonly context: Origin['context'],
    readonly lead: number,
    readonly head: number,
    readonly column: number,
    readonly parent: Origin | undefined = undefined,
  ) {}

  get node(): Node {
    return this.value;
  }
}
