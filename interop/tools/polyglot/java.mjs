// OpenAPI Generator, and the drivers of the Java that it generates.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { driver } from './driver.mjs';
import { here, JVM, toolchain } from './toolchains.mjs';

/** @type {(source: string, jars: string) => import('./driver.mjs').Ask} */
export const javaDriver = (source, jars) =>
  driver(async () => ['java', ...JVM, '-cp', join(await toolchain(jars), '*'), here('java', source)]);

const generator = javaDriver('Generator.java', 'generator');

/** Generates a target into the trial's folder `generated`, with its default library and settings. */
export async function generate(target, { file, folder }) {
  const output = join(folder, 'generated');
  await generator({ target, file, output });
  return output;
}

/** Generates a Java target, and compiles it and any hook into the trial's folder `classes`. */
export async function compile(target, trial, hook) {
  const sources = join(await generate(target, trial), 'src/main/java');
  if (hook) writeFileSync(join(sources, 'Unlabelled.java'), hook);
  await generator({ sources, jars: await toolchain(target), classes: join(trial.folder, 'classes') });
}
