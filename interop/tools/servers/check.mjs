import { isNamedAfter } from '../documents.mjs';
import { expectSame, pairsOf, responseData, send } from '../wire.mjs';

/** An unknown tag gets a 4xx. In a separate form, so does a request that its own overload does not allow. */
export async function expectRefusals(url, { unknownTag, invalid, isSeparate }) {
  for (const call of [unknownTag ?? [], isSeparate ? invalid : []].flat()) {
    const { status } = await send(url, call);
    const what = call.fault ? `${call.overload} with a wrong ${call.fault}` : 'an unknown tag';
    if (status < 400 || status >= 500) throw new Error(`${what} gets ${status}`);
  }
}

/** @type {(response: Response, call: import('../documents.mjs').Call) => Promise<unknown>} */
export async function answerTo(response, call) {
  const body = await response.text();
  if (response.status !== 200) throw new Error(`${call.overload}: ${response.status} ${body}`);
  return responseData(body, call);
}

function expectHandedOver(seen, { overload, path, query, headers, body }) {
  expectSame(`${overload}: the handler's query`, pairsOf(seen.query), pairsOf(query));
  expectSame(`${overload}: the handler's body`, seen.body, body);
  const parameters = Object.values(seen.params).flat().join('/');
  expectSame(`${overload}: the handler's path`, parameters, path.split('/').slice(2).join('/'));
  for (const [name, value] of Object.entries(headers))
    expectSame(`${overload}: the handler's ${name}`, String(seen.headers[name.toLowerCase()]), String(value));
}

/**
 * The check of a server: it accepts every valid request, hands its handler every field and no other, returns every
 * field of the response, and passes `expectRefusals`. In a separate form, the handler is the overload's own.
 *
 * `start(trial, handle)` gives `{ url, stop }`. `handle({ id, query, params, headers, body })` gives the call to answer.
 * `more(url, trial)` checks what is particular to the server.
 */
export const checkServer = (start, more) => async (trial) => {
  let [current, seen] = [];
  const { url, stop } = await start(trial, (request) => {
    seen = request;
    return current;
  });
  try {
    for (current of trial.valid) {
      const answer = await answerTo(await send(url, current), current);
      if (trial.isSeparate && !isNamedAfter(seen.id, current.overload))
        throw new Error(`${current.overload} reaches the handler of ${seen.id}`);
      expectHandedOver(seen, current);
      expectSame(`${current.overload}: the response`, answer, current.response);
    }
    await expectRefusals(url, trial);
    await more?.(url, trial);
  } finally {
    await stop();
  }
};
