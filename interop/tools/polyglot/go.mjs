import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkGenerated } from './check.mjs';
import { driver } from './driver.mjs';
import { here, run, toolchain } from './toolchains.mjs';

/** @type {() => Promise<string>} A copy of the module that holds the drivers. */
export async function newModule() {
  await toolchain('go');
  const module = resolve(mkdtempSync('go-'));
  cpSync(here('go'), module, { recursive: true });
  return module;
}

/** @type {(name: string, module: string) => Promise<string[]>} Builds a driver, and gives its command. */
export async function buildDriver(name, module) {
  await run('go', ['build', '-ldflags=-s -w', '-o', 'driver', `./${name}`], module);
  return [join(module, 'driver')];
}

/** The file that links the trials' packages into a driver. */
function listOfClients(packages, functions) {
  const imports = packages.map(({ alias }) => `import ${alias} "interop/trials/${alias}"`);
  const clients = packages.map(
    ({ alias, folder }) => `${JSON.stringify(folder)}: {${functions.map((each) => `${alias}.${each}`)}},`,
  );
  return ['package main', ...imports, 'var clients = map[string][]any{', ...clients, '}'].join('\n');
}

/**
 * The `prepare` and `check` of a Go client. `generate(trial)` writes a package into the trial's folder `generated`.
 * All packages go into one driver, which finds the named `functions` of each in `clients`, under the trial's folder.
 */
export function goClient(name, functions, generate) {
  const failures = new Map();
  let ask;

  async function prepare(trials) {
    const module = await newModule();
    const packages = trials.map(({ folder }, index) => ({ folder, alias: `trial${index}` }));
    // Without its own go.mod, a client is a package of the drivers' module.
    const filter = (file) => !file.endsWith('/go.mod');
    for (const [index, { folder, alias }] of packages.entries()) {
      try {
        await generate(trials[index]);
        cpSync(join(folder, 'generated'), join(module, 'trials', alias), { recursive: true, filter });
      } catch (error) {
        failures.set(folder, error);
      }
    }
    const log = await run('go', ['build', './trials/...'], module).catch(({ message }) => message);
    for (const { folder, alias } of packages) {
      const [, error] = new RegExp(`trials/${alias}/(.*)`).exec(log) ?? [];
      if (error) failures.set(folder, new Error(error));
    }
    const compiled = packages.filter(({ folder }) => !failures.has(folder));
    writeFileSync(join(module, name, 'clients.go'), listOfClients(compiled, functions));
    const command = await buildDriver(name, module);
    ask = driver(() => command);
  }

  const check = checkGenerated(({ folder }) => {
    if (failures.has(folder)) throw failures.get(folder);
    return ask;
  });

  return { prepare, check };
}
