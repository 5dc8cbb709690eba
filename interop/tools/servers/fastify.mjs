import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import Fastify from 'fastify';
import glue from 'fastify-openapi-glue';
import { expectSame, isStream, responseText } from '../wire.mjs';
import { checkServer } from './check.mjs';
import { handlersOf, loadRecipe, securityHandlersOf } from './recipe.mjs';

async function start(trial, handle) {
  const { file, document, isSeparate } = trial;
  const app = isSeparate ? (await loadRecipe(trial, 'fastify.js')).createApp() : Fastify();
  app.addContentTypeParser(
    /^application\/[\w.]+\+json/,
    { parseAs: 'string' },
    app.getDefaultJsonParser('error', 'error'),
  );
  const handlerFor =
    (id) =>
    ({ query, params, headers, body }, reply) => {
      const call = handle({ id, query, params, headers, body });
      return reply.type(call.responseType).send(isStream(call) ? responseText(call) : call.response);
    };
  const checkFor = (hasCredentials) => async (request) => {
    if (!hasCredentials(request.headers)) throw new Error('no credentials');
  };
  app.register(glue, {
    specification: file,
    serviceHandlers: handlersOf(document, handlerFor),
    securityHandlers: securityHandlersOf(document, checkFor),
  });
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  return { url, stop: () => void app.server.close().closeAllConnections() };
}

/** The recipe reads the body before Fastify does, so it needs a limit of its own. */
async function expectLimit(url, { isSeparate, valid: [call] }) {
  if (!isSeparate || !call.body) return;
  // No overload has this path, so only the recipe can answer 413: Fastify never sees the request.
  // Only the length is sent, since writing the body would race with the refusal.
  const large = httpRequest(`${url}/nowhere`, { method: 'POST', headers: { 'content-length': 2 ** 20 + 1 } });
  large.flushHeaders();
  const [{ statusCode }] = await once(large, 'response');
  large.destroy();
  expectSame('the status for a body over the limit', statusCode, 413);
}

export const check = checkServer(start, expectLimit);
