// node parse-and-print.cjs INPUT OUTPUT: the least that a tool can do to rewrite a file, or a folder of JSON.
const { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const [input, output] = process.argv.slice(2);

if (statSync(input).isDirectory()) {
  for (const name of readdirSync(input, { recursive: true }).filter((name) => name.endsWith('.json'))) {
    mkdirSync(dirname(join(output, name)), { recursive: true });
    writeFileSync(join(output, name), JSON.stringify(JSON.parse(readFileSync(join(input, name), 'utf8'))));
  }
} else if (input.endsWith('.json')) {
  writeFileSync(output, JSON.stringify(JSON.parse(readFileSync(input, 'utf8')), null, 2));
} else {
  const { parse, stringify } = require('yaml');
  // The check for repeated keys is quadratic, and would flatter whatever stands beside this.
  writeFileSync(output, stringify(parse(readFileSync(input, 'utf8'), { uniqueKeys: false })));
}
