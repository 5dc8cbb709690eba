import { expectSame, pairsOf, send } from '../wire.mjs';

/** @type {(url: string, trial: import('../documents.mjs').Trial) => Promise<void>} */
export async function expectUnknownTagRejected(url, { unknownTag }) {
  const status = unknownTag && (await send(url, unknownTag)).status;
  if (unknownTag && (status < 400 || status >= 500)) throw new Error(`an unknown tag gets ${status}`);
}

/** @type {(response: Response, call: import('../documents.mjs').Call) => Promise<unknown>} */
export async function answerTo(response, { overload }) {
  if (response.status !== 200) throw new Error(`${overload}: ${response.status} ${await response.text()}`);
  return response.json();
}

function expectHandedOver(seen, { overload, path, query, headers, body }) {
  expectSame(`${overload}: the handler's query`, pairsOf(seen.query), pairsOf(query));
  expectSame(`${overload}: the handler's body`, seen.body, body);
  expectSame(`${overload}: the handler's path`, Object.values(seen.params).flat(), path.split('/').slice(2));
  for (const [name, value] of Object.entries(headers))
    expectSame(`${overload}: the handler's ${name}`, String(seen.headers[name.toLowerCase()]), String(value));
}

/**
 * The check of a server: it accepts every valid request, hands its handler every field and no other, returns every
 * field of the response, and rejects an unknown tag.
 *
 * `start(trial, handle)` gives `{ url, stop }`. `handle({ query, params, headers, body })` gives the call to answer.
 */
export const checkServer = (start) => async (trial) => {
  let [current, seen] = [];
  const { url, stop } = await start(trial, (request) => {
    seen = request;
    return current;
  });
  try {
    for (current of trial.valid) {
      const answer = await answerTo(await send(url, current), current);
      expectHandedOver(seen, current);
      expectSame(`${current.overload}: the response`, answer, current.response);
    }
    await expectUnknownTagRejected(url, trial);
  } finally {
    await stop();
  }
};
