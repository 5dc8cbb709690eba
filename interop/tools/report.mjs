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

/** @type {(outcomes: Map<string, Outcome>) => string} How many documents pass, by tool and form. */
export const tableOf = (outcomes) =>
  markdownTable(
    ['`--for`', 'Version', ...Object.values(FORMS).map(({ heading }) => heading)],
    [...outcomes].map(([name, outcome]) => [
      `\`${name}\``,
      outcome.version ?? '',
      ...Object.keys(FORMS).map((form) => score(outcome, form)),
    ]),
  );

/** @type {(outcomes: Map<string, Outcome>) => string} The known failures, with a row for each reason. */
export function limitsOf(outcomes) {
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
