import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkGenerated, CLIENT_FORMS, hookFor, inEveryForm } from './check.mjs';
import { driver } from './driver.mjs';
import { DOTNET, here, lacking, NSWAG, run, toolchain } from './toolchains.mjs';

export const version = NSWAG;
export const missing = lacking('dotnet');
export const forms = CLIENT_FORMS;
export const limits = inEveryForm({ stream: 'It reads every response as JSON, with or without overloads.' });

const librariesIn = (folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.dll') ? join(folder, name) : []));

/** The driver is compiled beside a copy of NSwag and of the compiler, so it needs no project and nothing from NuGet. */
const ask = driver(async () => {
  const tools = await toolchain('dotnet');
  const home = join(tools, 'conda/lib/dotnet');
  const [dotnet, compiler] = [join(home, 'dotnet'), join(home, 'sdk', DOTNET, 'Roslyn/bincore')];
  const nswag = join(tools, 'node_modules/nswag/bin/binaries/Net100');
  const runtimes = join(home, 'shared/Microsoft.NETCore.App');
  const folder = join(process.cwd(), 'nswag-driver');
  const wanted = /\/(NSwag|NJson|NConsole|Newtonsoft|Microsoft\.CodeAnalysis)[^/]*$/;

  const libraries = [...librariesIn(nswag), ...librariesIn(compiler).filter((file) => wanted.test(file))];
  for (const file of libraries) cpSync(file, join(folder, file.split('/').at(-1)));
  cpSync(join(nswag, 'dotnet-nswag.runtimeconfig.json'), join(folder, 'Driver.runtimeconfig.json'));
  const references = [
    ...librariesIn(join(runtimes, readdirSync(runtimes)[0])),
    ...libraries.filter((file) => wanted.test(file)),
  ].map((file) => `-r:${file}`);
  await run(
    dotnet,
    [join(compiler, 'csc.dll'), '-out:Driver.dll', ...references, here('dotnet/Driver.cs')],
    folder,
  );
  return [dotnet, join(folder, 'Driver.dll')];
});

async function build(trial) {
  await ask({ file: trial.file, folder: trial.folder, hook: hookFor(trial, 'Unlabelled.cs') ?? '' });
  return ask;
}

export const check = checkGenerated(build);
