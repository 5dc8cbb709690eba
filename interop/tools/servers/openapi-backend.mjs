import { text } from 'node:stream/consumers';
import { OpenAPIBackend } from 'openapi-backend';
import { listen, responseText } from '../wire.mjs';
import { checkServer } from './check.mjs';
import { handlersOf, loadRecipe, securityHandlersOf } from './recipe.mjs';

function handleMerged(api, { url, ...request }) {
  const [path, query] = url.split('?');
  return api.handleRequest({ ...request, path, query });
}

async function start(trial, handle) {
  const { document, isSeparate } = trial;
  const handlerFor =
    (id) =>
    ({ request: { query, params, headers, requestBody } }) => ({
      status: 200,
      text: responseText(handle({ id, query, params, headers, body: requestBody })),
    });
  const api = new OpenAPIBackend({
    definition: document,
    ignoreTrailingSlashes: !isSeparate,
    handlers: {
      ...handlersOf(document, handlerFor),
      notFound: () => ({ status: 404, text: 'not found' }),
      validationFail: ({ validation }) => ({ status: 400, text: JSON.stringify(validation.errors) }),
      unauthorizedHandler: () => ({ status: 401, text: 'no credentials' }),
    },
    securityHandlers: securityHandlersOf(
      document,
      (hasCredentials) => (context) => hasCredentials(context.request.headers),
    ),
  });
  await api.init();
  const handleRequest = isSeparate ? (await loadRecipe(trial, 'backend.js')).handleRequest : handleMerged;
  return listen(async (request, response) => {
    const { method, url, headers } = request;
    const body = (await text(request)) || undefined;
    const answer = await handleRequest(api, { method, url, headers, body }).catch((error) => ({
      status: 500,
      text: error.message,
    }));
    response.writeHead(answer.status).end(answer.text);
  });
}

export const check = checkServer(start);
