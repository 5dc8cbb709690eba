// Does what a page of the manual tells its reader to do. What follows the language of a code block says what it is:
//
//   ```yaml file=api.yaml   a file to write
//   ```js run=main.mjs      a file to write, and to run with Node
//   ```yaml in=out.yaml     lines that this file has by now, in this order
//   ```sh                   commands that succeed
//   ```console              `$ command`, then lines that it prints, in this order
//   ```console fails        the same, with an exit code other than 0
//   ```console background   a command that keeps running, once it has printed the lines
//   ```sh skip              not run
//
// In lines that are compared, `…` stands for any text, and indentation does not count.
const assert = require('node:assert/strict');
const { spawn, spawnSync } = require('node:child_process');
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

function blocksOf(markdown) {
  return [...markdown.matchAll(/^```(\w+)(?: (\w+)(?:=(\S+))?)?\n(.*?)^```$/gms)].map(
    ([, language, role, name, text]) => ({ language, role, name, text }),
  );
}

function missingLine(actual, expected) {
  const lines = actual.split('\n').map((line) => line.trim());
  let next = 0;
  return expected
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .find((line) => {
      const pattern = new RegExp(`^${line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*')}$`);
      next = lines.findIndex((each, at) => at >= next && pattern.test(each)) + 1;
      return next === 0;
    });
}

function assertLines(what, actual, expected) {
  const missing = missingLine(actual, expected);
  assert.ok(missing === undefined, `${what} lacks the line\n${missing}\nin\n${actual}`);
}

const sessionOf = (text) =>
  text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => /^(?<command>(?:.*\\\n)*.*)\n(?<output>[^]*)/.exec(part).groups);

function run(command, options, fails = false) {
  const { status, stdout } = spawnSync('sh', ['-ec', `exec 2>&1\n${command}`], {
    ...options,
    encoding: 'utf8',
  });
  assert.equal(status !== 0, fails, `${command}\nexited with ${status}:\n${stdout}`);
  return stdout;
}

/** Resolves to the function that stops it. */
function start({ command, output }, options) {
  const child = spawn('sh', ['-c', `exec 2>&1\n${command}`], { ...options, detached: true });
  let printed = '';
  return new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error(`${command} ended:\n${printed}`)));
    child.stdout.on('data', (chunk) => {
      if (missingLine((printed += chunk), output) === undefined) resolve(() => process.kill(-child.pid));
    });
  });
}

async function followBlock({ language, role, name, text }, options, running) {
  if (role === 'skip') return;
  if (role === 'file' || role === 'run') {
    mkdirSync(dirname(join(options.cwd, name)), { recursive: true });
    writeFileSync(join(options.cwd, name), text);
    if (role === 'run') run(`node ${name}`, options);
  } else if (role === 'in') assertLines(name, readFileSync(join(options.cwd, name), 'utf8'), text);
  else if (role === 'background') running.push(await start(sessionOf(text)[0], options));
  else if (language === 'sh') run(text, options);
  else if (language === 'console')
    for (const { command, output } of sessionOf(text))
      assertLines(command, run(command, options, role === 'fails'), output);
  else assert.fail(`nothing checks this block:\n${text}`);
}

exports.blocksOf = blocksOf;

/** `options` are those of `spawn`, with `cwd`. */
exports.follow = async function follow(markdown, options) {
  const blocks = blocksOf(markdown);
  assert.equal(blocks.length * 2, markdown.match(/^ *```/gm).length, 'a code block is not understood');
  const running = [];
  try {
    for (const block of blocks) await followBlock(block, options, running);
  } finally {
    for (const stop of running) stop();
  }
};
