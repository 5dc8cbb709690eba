import {
  RECORDS,
  type Encoding,
  type Entry,
  type Family,
  type Fields,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { readNoting, writeNoted, type Origin } from '../way-back/origin';
import { gather, type Members } from './gather';
import { Fragments, labelFor } from './labels';
import { scatter, type Part } from './scatter';

/** The record on an operation in a list. It holds what the list cannot express, such as the original key. */
const RECORD = RECORDS.listed.key;

/** One operation of a list, as its encoding sees it. */
interface Element {
  readonly operation: Node;
  /** The label that it gets if it has no record. Undefined stands for the key without a fragment. */
  readonly label: string | undefined;
}

/** An encoding that keeps each overload whole, in a list under its method. */
interface List {
  readonly name: string;
  /** The path from a method's value to its list, such as `['versions']`. */
  readonly path: readonly string[];
  read(
    method: Node,
    records: readonly (Node | undefined)[],
    host: Node,
    specification: Specification,
  ): Element[];
  /** Builds a method's value. `finish` turns a member's operation into a list entry, and adds a record if needed. */
  write(
    members: Members,
    finish: (index: number, operation: Node, record?: Fields) => Entry,
    host: Node,
    specification: Specification,
  ): Node;
}

export function listEncoding(list: List): Encoding {
  function entriesOf(method: Node): readonly Entry[] | undefined {
    const mayHaveList = list.path.every((key) => tree.mayMention(method, key));
    const entries = mayHaveList ? tree.asSequence(tree.dig(method, list.path))?.entries : undefined;
    return entries?.length ? entries : undefined;
  }

  /** Reads the overloads of a list. Each gets its recorded key, or else one made from its label. */
  function partsOf(value: Node, host: PathItem, fragments: Fragments, specification: Specification): Part[] {
    const entries = entriesOf(value) ?? [];
    const records = entries.map((entry) => {
      if (!tree.asMapping(entry.value)) {
        specification.fail(entry, {
          code: 'invalid-operation',
          cause: 'this entry of the list is not an operation',
          hint: 'write it as a mapping, with its responses',
        });
      }
      return tree.get(entry.value, RECORD);
    });
    const elements = list.read(value, records, host.entry.value, specification);
    const usual = fragments.forMethod(
      elements.map(({ label, operation }) => label && labelFor(label, host, [operation], specification)),
    );
    return elements.map(({ operation }, index) => {
      const key =
        tree.get(records[index], 'key') ?? tree.nodeOf(usual[index] === undefined ? '' : `#${usual[index]}`);
      return { key, operation: tree.omit(operation, RECORD), lead: entries[index] };
    });
  }

  function split(family: Family, step: Step): readonly PathItem[] {
    const fragments = new Fragments();
    return scatter(family, step, ({ value }, host) => {
      if (entriesOf(value)) return partsOf(value, host, fragments, step.specification);
      fragments.forMethod([undefined]);
      return undefined;
    });
  }

  function write(family: Family, step: Step, lone: readonly string[]): readonly PathItem[] {
    const { specification } = step;
    const fragments = new Fragments();
    return gather(family, step, {
      lone,
      skip: () => void fragments.forMethod([undefined]),
      write(members, host) {
        const written = (keyOf: (index: number) => Node | undefined): Node => {
          const finish = (index: number, operation: Node, extra?: Fields): Entry => {
            const record = tree.mapping({ key: keyOf(index), ...extra });
            return {
              key: '',
              value:
                tree.fields(record).length > 0 ? tree.set(operation, RECORD, tree.short(record)) : operation,
              origin: members[index]?.lead?.origin,
            };
          };
          return list.write(members, finish, host, specification);
        };
        const plain = written(() => undefined);
        const usual = partsOf(plain, members[0].item, fragments, specification);
        const keyOf = (index: number): Node | undefined => {
          const key = members[index]?.key;
          return tree.stringOf(key) === tree.stringOf(usual[index]?.key) ? undefined : key;
        };
        return members.some((_, index) => keyOf(index)) ? written(keyOf) : plain;
      },
    });
  }

  const origin: Origin = {
    name: list.name,
    split,
    base: (family, step, lone) => write(family, step, lone)[0]?.entry.value,
  };
  const listsOf = ({ items }: Family): Entry[] =>
    items.flatMap(({ entry }) => openapi.operationsOf(entry.value)).filter(({ value }) => entriesOf(value));

  return {
    name: list.name,
    listAt: (method) => (entriesOf(method) ? list.path : undefined),
    announces: ({ items }) =>
      items.some(({ entry }) => openapi.operationsOf(entry.value).some(({ value }) => entriesOf(value))),
    read(family, step) {
      const { specification } = step;
      if (specification.version >= 4 && step.target !== 'versions' && step.target !== 'array') {
        specification.report('warning', tree.get(specification.root, 'openapi'), {
          code: 'version-number',
          cause: 'the document says it is OpenAPI 4, which the result does not need and most tools refuse',
          hint: 'set the version to 3.0.3 or 3.1.0, whichever its schemas follow',
        });
      }
      const lone = listsOf(family).filter(
        ({ key, value }) => step.selects(family, key) && entriesOf(value)?.length === 1,
      );
      return readNoting(origin, family, step, { lone: lone.map(({ key }) => key) });
    },
    write(family, step) {
      const { specification } = step;
      if (specification.version < 4) {
        specification.report('warning', family.items[0]?.entry, {
          code: 'not-standard',
          cause: `${list.name} is not valid OpenAPI ${specification.isSwagger ? '2' : '3'}, and most tools will refuse the result`,
          hint: 'convert it to discriminator for them',
        });
      }
      return writeNoted(origin, family, step, (plain, lone) => write(plain, step, lone));
    },
  };
}
