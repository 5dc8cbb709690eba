import {
  ConversionError,
  describeUnknown,
  startOf,
  type Message,
  type TransformOptions,
} from '@oas-xform/core';
import { checkRow } from './check-row';
import type { SeparateForm, Tool } from './row';
import { tools } from './rows';
import type { Shape } from './shape';
import { shapes } from './shapes';
import { defaultName } from './shapes/default-name';
import { flatQuery } from './shapes/flat-query';
import { statedTag } from './shapes/stated-tag';

function refuse(message: Message): never {
  throw new ConversionError(startOf('<options>'), message);
}

/** The one form of a tool that a run writes. A separate form is named as on the command line: `orval --separate`. */
export interface ChosenForm extends Tool, Pick<SeparateForm, 'needs'> {
  readonly isSeparate: boolean;
}

/** The row of a tool. One of the user's own goes before a built-in one of the same name. */
function toolNamed(name: string, own: readonly Tool[]): Tool {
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

/** The separate form as the row gives it, in full or in one of the short ways. */
export function separateFormOf({ separate = false }: Tool): SeparateForm | undefined {
  if (typeof separate === 'object') return separate;
  if (typeof separate === 'string') return { encoding: separate };
  return separate ? {} : undefined;
}

function separateForm(tool: Tool): ChosenForm {
  const { name, kind, readsSwagger } = tool;
  const form =
    separateFormOf(tool) ??
    refuse({
      code: 'not-separable',
      cause: `the tool ${name} has no separate form`,
      hint: 'if it resolves the .. in /label/../path, give its row the field separate: true; or leave --separate out',
    });
  if (form.refused !== undefined)
    refuse({
      code: 'not-separable',
      cause: `${name} cannot keep overloads apart: ${form.refused}`,
      hint: 'leave --separate out, for one operation that stands for them all',
    });
  const { encoding = 'dot-segments', spelling = tool.spelling, mergesTemplates = true } = form;
  return {
    ...form,
    name: `${name} --separate`,
    kind,
    encoding,
    spelling,
    mergesTemplates,
    readsSwagger,
    isSeparate: true,
  };
}

interface ToolOptions {
  readonly for?: string | undefined;
  readonly separate?: boolean | undefined;
  readonly tools?: readonly Tool[] | undefined;
}

/** The form that the options ask for, if they ask for one. `separate` alone is for `any`. */
export function chooseForm({ for: name, separate, tools: own = [] }: ToolOptions): ChosenForm | undefined {
  if (separate) return separateForm(toolNamed(name ?? 'any', own));
  return name === undefined ? undefined : { ...toolNamed(name, own), isSeparate: false };
}

/** The shapes to apply, in order. */
export function shapesFor(
  { shapes: wanted = [], isSeparate, encoding }: ChosenForm,
  { queryStyle }: TransformOptions,
): Shape[] {
  const isWanted = (shape: Shape): boolean =>
    (shape === defaultName && !isSeparate) ||
    (shape === statedTag && isSeparate && encoding === 'dot-segments') ||
    (shape === flatQuery && queryStyle === 'flat') ||
    wanted.includes(shape.name);
  return [...shapes.filter(isWanted), ...wanted.filter((shape) => typeof shape !== 'string')];
}
