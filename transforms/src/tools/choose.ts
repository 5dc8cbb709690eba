import {
  ConversionError,
  describeUnknown,
  startOf,
  type Message,
  type TransformOptions,
} from '@oas-xform/core';
import { spellings } from '../multi-segment/spelling';
import { tools, type Tool } from './rows';
import type { Shape } from './shape';
import { shapes } from './shapes';
import { defaultName } from './shapes/default-name';
import { flatQuery } from './shapes/flat-query';

function refuse(message: Message): never {
  throw new ConversionError(startOf('<options>'), message);
}

const namesOf = (list: readonly { name: string }[]): string =>
  [...new Set(list.map(({ name }) => name))].join(', ');

/** The `typeof` of each field of a row. */
const FIELDS = new Map(
  Object.entries({
    name: 'string',
    kind: 'string',
    encoding: 'string',
    spelling: 'string',
    queryStyle: 'string',
    shapes: 'object',
    mergesTemplates: 'boolean',
    readsSwagger: 'boolean',
  } satisfies Record<keyof Tool, string>),
);

/** A row may come from JavaScript or YAML, where no type holds it to its contract. */
function checkRow(tool: Tool): void {
  const { name, shapes: wanted = [], queryStyle = 'object' } = tool;
  const bad = (what: string, hint: string): never =>
    refuse({ code: 'bad-tool', cause: `the tool ${name} ${what}`, hint });
  for (const [field, value] of Object.entries(tool)) {
    const type =
      FIELDS.get(field) ??
      bad(`has the field ${field}, which does not exist`, `use ${[...FIELDS.keys()].join(', ')}`);
    if (value !== undefined && typeof value !== type)
      bad(
        `cannot have ${JSON.stringify(value)} as its ${field}`,
        `give ${field === 'shapes' ? 'a list' : `a ${type}`}`,
      );
  }
  if (tool.spelling !== undefined && !spellings.some((known) => known.name === tool.spelling))
    bad(
      `names the spelling ${JSON.stringify(tool.spelling)}, which does not exist`,
      `use one of ${namesOf(spellings)}`,
    );
  if (!['object', 'flat'].includes(queryStyle)) bad(`has the queryStyle ${queryStyle}`, 'use object or flat');
  if (!(wanted instanceof Array)) bad('has shapes that are no list', 'write them as [bare-one-of]');
  for (const shape of wanted as readonly (string | Partial<Shape> | null)[]) {
    if (typeof shape === 'string' && !shapes.some((known) => known.name === shape))
      bad(`names the shape ${JSON.stringify(shape)}, which does not exist`, `use one of ${namesOf(shapes)}`);
    if (typeof shape !== 'string' && (typeof shape?.name !== 'string' || typeof shape.apply !== 'function'))
      bad(
        'has a shape that is neither a name nor an object with name and apply',
        `use one of ${namesOf(shapes)}`,
      );
  }
}

/** The row of a tool. One of the user's own goes before a built-in one of the same name. */
export function toolNamed(name: string, own: readonly Tool[] = []): Tool {
  const all = [...own, ...tools];
  const tool =
    all.find((each) => each.name === name) ??
    refuse({
      code: 'unknown-tool',
      ...describeUnknown('tool', name, [...new Set(all.map((each) => each.name))]),
    });
  checkRow(tool);
  return tool;
}

/** The shapes to apply, in order. */
export function shapesFor({ shapes: wanted = [] }: Tool, { queryStyle }: TransformOptions): Shape[] {
  const isWanted = (shape: Shape): boolean =>
    shape === defaultName || (shape === flatQuery && queryStyle === 'flat') || wanted.includes(shape.name);
  return [...shapes.filter(isWanted), ...wanted.filter((shape) => typeof shape !== 'string')];
}
