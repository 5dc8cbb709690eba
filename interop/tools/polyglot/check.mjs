// The checks of clients and servers, for tools that are reached through a driver.
import { json } from 'node:stream/consumers';
import { addedHeaders, checkClient } from '../clients/check.mjs';
import { resolved } from '../documents.mjs';
import { recipeOf } from '../recipes.mjs';
import { checkServer } from '../servers/check.mjs';
import { isStream, listen, responseText } from '../wire.mjs';

/** `--for any` is for JavaScript tools, so these are not held to it. */
export const CLIENT_FORMS = ['separate', 'merged', 'hook', 'plain'];
export const SERVER_FORMS = ['merged', 'plain'];

/** A value as a caller would write it, where the document says that it is text. */
function asDeclared(value, schema, document) {
  const { type, items } = resolved(document, schema) ?? {};
  if (type === 'array') return [value].flat().map((item) => asDeclared(item, items, document));
  return type === 'string' ? String(value) : value;
}

/** The values of a call's parameters, by name. */
export const argumentsOf = ({ pathParams, queryParams, headers, parameters }, document) =>
  Object.fromEntries(
    Object.entries({ ...pathParams, ...queryParams, ...headers }).map(([name, value]) => [
      name,
      asDeclared(value, parameters.find((parameter) => parameter.name === name)?.schema, document),
    ]),
  );

/** The hook that makes fragment keys work, as the manual gives it. Other forms get none. */
export const hookFor = ({ form }, file) =>
  form === 'hook' ? recipeOf('other-languages.md', file) : undefined;

/** The same reason for one document in each form that must pass. */
export const inEveryForm = (reasons) => ({ separate: reasons, merged: reasons, hook: reasons });

/**
 * @typedef {object} Invocation What a driver needs to make one call with a generated client.
 * @property {string} folder Of the trial.
 * @property {string} url
 * @property {string} id The `operationId`. Drivers compare names by their letters and digits, in any case.
 * @property {unknown[]} path The values of the path parameters, in order.
 * @property {Record<string, unknown>} parameters All values, by name.
 * @property {unknown} [body]
 * @property {string} mediaType Of the body.
 * @property {Record<string, string>} headers Credentials and the choice of a media type, for the client's own hook.
 * @property {boolean} isRaw Whether to give the response's text. None of these clients parses an event stream.
 */

/** @type {(call: object, trial: import('../documents.mjs').Trial, url: string) => Invocation} */
function invocationOf(call, { folder, document }, url) {
  const { id, pathParams, body, mediaType } = call;
  return {
    folder,
    url,
    id,
    path: Object.values(pathParams),
    parameters: argumentsOf(call, document),
    body,
    mediaType,
    headers: addedHeaders(call),
    isRaw: isStream(call),
  };
}

/** `build(trial)` generates and compiles the client, and gives a function that takes an `Invocation`. */
export const checkGenerated = (build) =>
  checkClient(async (trial, url) => {
    const invoke = await build(trial);
    return (call) => invoke(invocationOf(call, trial, url));
  });

/**
 * `serve({ file, folder, handler })` starts the server on a free port of loopback, in place of the last one, and gives
 * the port. The server's handler posts what it was handed to the URL `handler`, and answers with what comes back.
 */
export const checkServed = (serve) =>
  checkServer(async ({ file, folder }, handle) => {
    const { url, stop } = await listen(async (request, response) => {
      const call = handle(await json(request));
      response.writeHead(200, { 'content-type': call.responseType }).end(responseText(call));
    });
    try {
      return { url: `http://127.0.0.1:${await serve({ file, folder, handler: url })}`, stop };
    } catch (error) {
      stop();
      throw error;
    }
  });
