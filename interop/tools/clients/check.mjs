import { isNamedAfter, operationFor } from '../documents.mjs';
import { expectSame, isStream, recorder, responseData } from '../wire.mjs';

/** The headers that a caller adds by hand: credentials, and what picks one of several media types. */
export const addedHeaders = ({ credentials, mediaType, operation }) => ({
  ...credentials,
  ...(Object.keys(operation.requestBody?.content ?? {}).length > 1 && {
    'Content-Type': mediaType,
    Accept: mediaType,
  }),
});

/** The same, for a client that labels every JSON body `application/json`, whatever the document says. */
export const addedHeadersWithType = (call) => ({
  ...(call.mediaType !== 'application/json' && { 'Content-Type': call.mediaType }),
  ...addedHeaders(call),
});

/** The events in what a client returns for a stream, be it an iterator, a stream of bytes, a blob or text. */
async function eventsIn(result, call) {
  if (Array.isArray(result)) return result;
  if (Symbol.asyncIterator in Object(result) && !(result instanceof ReadableStream))
    return Array.fromAsync(result);
  return responseData(await new Response(result).text(), call);
}

/**
 * A client puts the right request on the wire, and returns every field of the response. In a separate form, it does so
 * with a function that is named after the overload.
 *
 * `invoke(call, index)` takes a call with its `operationFor`, and gives the response's data.
 */
export async function expectCalls(trial, server, invoke) {
  for (const [index, call] of trial.valid.entries()) {
    const operation = operationFor(trial.document, call);
    if (trial.isSeparate && !isNamedAfter(operation.id, call.overload))
      throw new Error(`${call.overload} has no operation of its own`);
    const data = await server.expect(call, async () => {
      const result = await invoke({ ...call, ...operation }, index);
      return isStream(call) ? eventsIn(result, call) : result;
    });
    expectSame(`${call.overload}: the result`, data, call.response);
  }
}

/** The check of a client that `create(trial, url)` makes for each trial. That gives the `invoke` of `expectCalls`. */
export const checkClient = (create) => async (trial) => {
  const server = await recorder();
  try {
    await expectCalls(trial, server, await create(trial, server.url));
  } finally {
    server.stop();
  }
};
