// Stands in for node:assert in yargs, which needs two comparisons of it and would load it all at each start.
function check(holds, message) {
  if (!holds) throw new Error(message ?? 'an assertion of yargs failed');
}

export const strictEqual = (actual, expected, message) => check(Object.is(actual, expected), message);
export const notStrictEqual = (actual, expected, message) => check(!Object.is(actual, expected), message);
