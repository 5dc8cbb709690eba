import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { installed } from '../../dependencies.mjs';
import { operationFor } from '../documents.mjs';
import { expectRequest, expectSame, listen, received } from '../wire.mjs';

/** Loads generated TypeScript. */
export async function load(entry) {
  const outfile = join(`${entry}.cjs`);
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    nodePaths: [installed('')],
    logLevel: 'silent',
  });
  return (await import(pathToFileURL(outfile))).default;
}

/** The member that a generator has named after an `operationId`, in whichever letter case. */
export function memberFor(holder, id, suffix = '') {
  const plain = (name) => name.replace(/[^a-z\d]/gi, '').toLowerCase();
  return holder[Object.keys(holder).find((name) => plain(name) === plain(id + suffix))];
}

/** What a caller adds to pick one of several media types. */
export const mediaHeaders = ({ mediaType, operation }) =>
  Object.keys(operation.requestBody?.content ?? {}).length > 1
    ? { 'Content-Type': mediaType, Accept: mediaType }
    : {};

/**
 * The check of a client: it puts the right request on the wire, and returns every field of the response.
 *
 * `create(trial, url)` gives a function that takes a call with its `operationFor`, and gives the response's data.
 */
export const checkClient = (create) => async (trial) => {
  const requests = [];
  let current;
  const { url, stop } = await listen(async (incoming, response) => {
    requests.push(await received(incoming));
    response.writeHead(200, { 'content-type': current.mediaType }).end(JSON.stringify(current.response));
  });
  try {
    const invoke = await create(trial, url);
    for (current of trial.valid) {
      const data = await invoke({ ...current, ...operationFor(trial.document, current) });
      expectRequest(requests.pop(), current);
      expectSame(`${current.overload}: the result`, data, current.response);
    }
  } finally {
    stop();
  }
};
