import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../sandbox';

function nodesOf(file) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), node.forEachChild(visit));
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return nodes;
}

const nodes = ['packages/core/src', 'packages/cli/src', 'transforms/src']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
  )
  .filter((file) => file.endsWith('.ts'))
  .flatMap(nodesOf);

const calls = nodes.filter(ts.isCallExpression);
const outcomesOf = (node) =>
  node && ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(outcomesOf) : [node];

/** What a property, a variable, a parameter or an element of `const [a, b] = …` is given. */
function valuesOf(node) {
  if (ts.isParameter(node)) {
    const name = (node.parent.name ?? node.parent.parent.name)?.text;
    return calls
      .filter(({ expression }) => name && (expression.name ?? expression).text === name)
      .map((call) => call.arguments[node.parent.parameters.indexOf(node)]);
  }
  if (ts.isBindingElement(node)) {
    const position = node.parent.elements.indexOf(node);
    return outcomesOf(node.parent.parent.initializer).map((list) => list?.elements?.[position]);
  }
  return [node.initializer];
}

const spelledOut = nodes
  .filter((node) => node.name?.text === 'code')
  .flatMap(valuesOf)
  .flatMap(outcomesOf)
  .filter((value) => value && ts.isStringLiteral(value))
  .map(({ text }) => text);

/** The one code that is only ever put together, as `cannot-${verb}`. */
const COMPOSED = 'cannot-read';

test('docs/diagnostics.md has one row for each code in the source, and no other', () => {
  const page = readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8');
  const listed = [...page.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code);
  expect(listed.sort()).toEqual([...new Set([...spelledOut, COMPOSED])].sort());
});
