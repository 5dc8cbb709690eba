import { tools } from '../../dist/index.mjs';
import { markdownTable } from '../markdown.mjs';
import { FORMS } from './forms.mjs';

/**
 * @typedef {object} Cell One document in one form.
 * @property {string} form
 * @property {string} document
 * @property {string} [fault] What went wrong.
 * @property {string} [limit] Why the tool is known to fail here.
 */

/**
 * @typedef {object} Outcome
 * @property {Cell[]} cells
 * @property {string} [version]
 * @property {string} [missing] The toolchain for lack of which the tool was skipped.
 * @property {string} [crash] Why the run did not finish.
 */

function score({ cells }, form) {
  const tried = cells.filter((cell) => cell.form === form);
  return tried.length > 0 ? `${tried.filter(({ fault }) => !fault).length} of ${tried.length}` : '';
}

const rowNamed = (name) => tools.find((tool) => tool.name === name);

/** @type {(outcomes: Map<string, Outcome>) => string} How many documents pass, by tool and form. */
function tableOf(outcomes) {
  const forms = Object.keys(FORMS).filter((form) => [...outcomes.values()].some((each) => score(each, form)));
  const hasLanguages = [...outcomes.keys()].some((name) => rowNamed(name).language !== 'JavaScript');
  return markdownTable(
    [
      ...(hasLanguages ? ['Language'] : []),
      '`--for`',
      'Version',
      ...forms.map((form) => FORMS[form].heading),
    ],
    [...outcomes].map(([name, outcome]) => [
      ...(hasLanguages ? [rowNamed(name).language] : []),
      `\`${name}\``,
      outcome.version ?? '',
      ...forms.map((form) => score(outcome, form)),
    ]),
  );
}

/** @type {(outcomes: Map<string, Outcome>) => string} The known failures, with a row for each reason. */
function limitsOf(outcomes) {
  const cells = [...outcomes].flatMap(([name, outcome]) =>
    outcome.cells.filter(({ fault, limit }) => fault && limit).map((cell) => ({ name, ...cell })),
  );
  const listed = (values, separator = ', ') => [...new Set(values)].join(separator);
  const rows = [...Map.groupBy(cells, ({ limit }) => limit)].map(([limit, same]) => [
    listed(same.map(({ name }) => `\`${name}\``)),
    listed(
      same.map(({ form }) => FORMS[form].heading),
      '; ',
    ),
    listed(same.map(({ document }) => document)),
    limit,
  ]);
  return rows.length > 0 ? markdownTable(['`--for`', 'Form', 'Document', 'Why it fails'], rows) : '';
}

/** @type {(outcomes: Map<string, Outcome>) => string} The tables of docs/consumers.md, then those of other-tools.md. */
export function reportOf(outcomes) {
  const isBeforeAny = ([name]) => tools.indexOf(rowNamed(name)) < tools.indexOf(rowNamed('any'));
  const pages = [...Map.groupBy(outcomes, isBeforeAny).values()].map((entries) => new Map(entries));
  return pages.flatMap((page) => [tableOf(page), limitsOf(page)].filter(Boolean)).join('\n\n');
}

/** A limit that no longer holds is a failure too, or the manual would go on naming it. */
function failureOf(name, { form, document, fault, limit }) {
  if (fault && !limit && !FORMS[form].mayFail) return `${name} fails on ${document} (${form}): ${fault}`;
  return limit && !fault ? `${name} now passes on ${document} (${form}): remove its limit` : [];
}

/** @type {(outcomes: Map<string, Outcome>) => string[]} */
export const failuresIn = (outcomes) =>
  [...outcomes].flatMap(([name, { cells, missing, crash }]) => {
    if (crash) return `${name} did not finish: ${crash}`;
    if (missing && process.env.CI === 'true') return `${name} cannot be skipped in CI: ${missing}`;
    return cells.flatMap((cell) => failureOf(name, cell));
  });
