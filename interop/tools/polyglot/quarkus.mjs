import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { recipeOf } from '../recipes.mjs';
import { checkGenerated } from './check.mjs';
import { driver } from './driver.mjs';
import { here, JVM, lacking, maven, QUARKUS } from './toolchains.mjs';

export const version = QUARKUS;
export const missing = lacking('java');
/** Its separate form is the one with the hook. */
export const forms = ['separate', 'merged', 'plain'];

const STREAM = {
  stream: 'It cannot read an event stream whose schema is that of an event, with or without overloads.',
};
export const limits = {
  separate: STREAM,
  merged: {
    ...STREAM,
    root: 'It sends the path `/` under the server `/v1` as `/v1`, with or without overloads.',
    'media-types': 'It refuses an operation whose body has several media types.',
  },
};

/** By the folder of a trial: the `name` of its document in the application, and any `error` of the compiler. */
const clients = new Map();
let ask;

/** Builds one application of all trials. If the compiler refuses some, it is built again without them. */
async function build() {
  const project = resolve(mkdtempSync('quarkus-'));
  cpSync(here('java/quarkus'), project, { recursive: true });
  const hook = recipeOf('other-languages.md', 'UnlabelledFilter.java');
  writeFileSync(join(project, 'src/main/java/interop/UnlabelledFilter.java'), `package interop;\n${hook}`);
  const left = [...clients.values()].filter(({ error }) => !error);
  for (const { name, file } of left) cpSync(file, join(project, 'src/main/openapi', `${name}.json`));
  try {
    await maven([`-Dgenerator.version=${QUARKUS}`, 'compile', 'jar:jar', 'quarkus:build'], project);
    return join(project, 'target/quarkus-app/quarkus-run.jar');
  } catch (failure) {
    for (const client of left)
      client.error = new RegExp(`\\[ERROR].*${client.name}_json/(.*)`).exec(failure.message)?.[1];
    if (!left.some(({ error }) => error)) throw failure;
    return build();
  }
}

export async function prepare(trials) {
  trials.forEach(({ folder, file }, index) => clients.set(folder, { name: `trial${index}`, file }));
  const application = await build();
  ask = driver(() => ['java', ...JVM, '-jar', application]);
}

export const check = checkGenerated(({ folder }) => {
  const { name, error } = clients.get(folder);
  if (error) throw new Error(error);
  return (invocation) => ask({ ...invocation, name });
});
