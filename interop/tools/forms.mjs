/**
 * The forms in which a tool is given a document, in the order of the report's columns. `options(name)` converts for the
 * tool of that name. A form that `mayFail` is there for comparison.
 */
export const FORMS = {
  separate: { heading: '`--separate`', isSeparate: true, options: (name) => ({ for: name, separate: true }) },
  merged: { heading: 'Merged', options: (name) => ({ for: name }) },
  'any-separate': { heading: '`any`, separate', isSeparate: true, options: () => ({ separate: true }) },
  any: { heading: '`any`, merged', options: () => ({ for: 'any' }) },
  hook: {
    heading: 'Hook',
    isSeparate: true,
    options: (name) => ({ for: name, separate: true, to: 'fragment' }),
  },
  plain: { heading: 'No `--for`', mayFail: true, options: () => ({ to: 'discriminator' }) },
};

/** @type {(kind: string) => string[]} The forms of a tool whose module names none. */
export const usualForms = (kind) =>
  kind === 'reference' ? ['separate', 'merged'] : ['separate', 'merged', 'any-separate', 'any', 'plain'];
