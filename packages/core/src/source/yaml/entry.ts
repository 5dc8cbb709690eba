import type { Entry, Node, Origin, Source } from '../tree/node';

const CONTEXTS = ['root', 'mapping', 'sequence', 'flow'] as const;
const [CONTEXT, COLUMN, LEAD, HEAD, KEY_END, SLOT, START, END, STOP, BODY, FIELDS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
];
const [SMALLEST_PAGE, LARGEST_PAGE] = [16, 4096];

/** Stores the offsets of many entries in a typed array, which takes half the memory and is not scanned as garbage. */
interface Page {
  readonly source: Source;
  readonly numbers: Int32Array;
}

/** Creates the entries for one read of a file. */
export class YamlEntries {
  private page: Page;
  private used = 0;

  constructor(source: Source) {
    this.page = { source, numbers: new Int32Array(SMALLEST_PAGE * FIELDS) };
  }

  add(context: Origin['context'], lead: number, head: number, column: number, parent?: Origin): YamlEntry {
    const { source, numbers } = this.page;
    if (this.used === numbers.length) {
      this.page = { source, numbers: new Int32Array(Math.min(numbers.length * 2, LARGEST_PAGE * FIELDS)) };
      this.used = 0;
    }
    const { page, used } = this;
    page.numbers[used + CONTEXT] = CONTEXTS.indexOf(context);
    page.numbers[used + COLUMN] = column;
    page.numbers[used + LEAD] = lead;
    page.numbers[used + HEAD] = head;
    this.used += FIELDS;
    return new YamlEntry(page, used, parent);
  }
}

/**
 * An entry of a YAML file, filled in by the reader. It is also its own origin, which saves one object for each line.
 */
export class YamlEntry implements Entry, Origin {
  key = '';
  value!: Node;
  readonly origin: Origin = this;

  constructor(
    private readonly page: Page,
    private readonly at: number,
    readonly parent: Origin | undefined,
  ) {}

  get source(): Source {
    return this.page.source;
  }
  get node(): Node {
    return this.value;
  }
  get context(): Origin['context'] {
    return CONTEXTS[this.page.numbers[this.at + CONTEXT] as number] as Origin['context'];
  }
  get column(): number {
    return this.page.numbers[this.at + COLUMN] as number;
  }
  get lead(): number {
    return this.page.numbers[this.at + LEAD] as number;
  }
  get head(): number {
    return this.page.numbers[this.at + HEAD] as number;
  }
  get keyEnd(): number {
    return this.page.numbers[this.at + KEY_END] as number;
  }
  set keyEnd(offset: number) {
    this.page.numbers[this.at + KEY_END] = offset;
  }
  get slot(): number {
    return this.page.numbers[this.at + SLOT] as number;
  }
  set slot(offset: number) {
    this.page.numbers[this.at + SLOT] = offset;
  }
  get start(): number {
    return this.page.numbers[this.at + START] as number;
  }
  set start(offset: number) {
    this.page.numbers[this.at + START] = offset;
  }
  get end(): number {
    return this.page.numbers[this.at + END] as number;
  }
  set end(offset: number) {
    this.page.numbers[this.at + END] = offset;
  }
  get stop(): number {
    return this.page.numbers[this.at + STOP] as number;
  }
  set stop(offset: number) {
    this.page.numbers[this.at + STOP] = offset;
  }
  get body(): number {
    return this.page.numbers[this.at + BODY] as number;
  }
  set body(offset: number) {
    this.page.numbers[this.at + BODY] = offset;
  }
}
