import { ConversionError, startOf } from '@oas-xform/core';
import { spellings } from '../spellings/spelling';
import type { Form, SeparateForm, Tool } from './row';
import type { Shape } from './shape';
import { shapes } from './shapes';

/** A row may come from JavaScript or YAML, where no type holds it to its contract. */

const namesOf = (list: readonly { name: string }[]): string =>
  [...new Set(list.map(({ name }) => name))].join(', ');

/** What `typeof` may give for each field. */
type FieldTypes<Row> = Record<keyof Row, readonly string[]>;

const FORM_FIELDS: FieldTypes<Form> = {
  encoding: ['string'],
  spelling: ['string'],
  queryStyle: ['string'],
  shapes: ['object'],
  mergesTemplates: ['boolean'],
};

const ROW_FIELDS: FieldTypes<Tool> = {
  name: ['string'],
  kind: ['string'],
  language: ['string'],
  ...FORM_FIELDS,
  readsSwagger: ['boolean'],
  separate: ['boolean', 'string', 'object'],
};

const SEPARATE_FIELDS: FieldTypes<SeparateForm> = { ...FORM_FIELDS, needs: ['string'], refused: ['string'] };

function checkForm(form: Form, subject: string, fields: Readonly<Record<string, readonly string[]>>): void {
  const { shapes: wanted = [], queryStyle = 'object' } = form;
  const bad = (what: string, hint: string): never => {
    throw new ConversionError(startOf('<options>'), { code: 'bad-tool', cause: `${subject} ${what}`, hint });
  };
  for (const [field, value] of Object.entries(form)) {
    const types =
      (Object.hasOwn(fields, field) ? fields[field] : undefined) ??
      bad(`has the field ${field}, which does not exist`, `use ${Object.keys(fields).join(', ')}`);
    if (value === null || (value !== undefined && !types.includes(typeof value)))
      bad(
        `cannot have ${JSON.stringify(value)} as its ${field}`,
        `give ${field === 'shapes' ? 'a list' : `a ${types.join(' or ')}`}`,
      );
  }
  if (form.spelling !== undefined && !spellings.some((known) => known.name === form.spelling))
    bad(
      `names the spelling ${JSON.stringify(form.spelling)}, which does not exist`,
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

export function checkRow(tool: Tool): void {
  checkForm(tool, `the tool ${tool.name}`, ROW_FIELDS);
  if (typeof tool.separate === 'object')
    checkForm(tool.separate, `the separate form of the tool ${tool.name}`, SEPARATE_FIELDS);
}
