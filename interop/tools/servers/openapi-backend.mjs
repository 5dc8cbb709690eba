import { text } from 'node:stream/consumers';
import { OpenAPIBackend } from 'openapi-backend';
import { listen } from '../wire.mjs';
import { checkServer } from './check.mjs';

export async function start({ document }, handle) {
  const api = new OpenAPIBackend({
    definition: document,
    handlers: {
      notFound: () => ({ status: 404, text: 'not found' }),
      validationFail: ({ validation }) => ({ status: 400, text: JSON.stringify(validation.errors) }),
      notImplemented({ request: { query, params, headers, requestBody } }) {
        const call = handle({ query, params, headers, body: requestBody });
        return { status: 200, text: JSON.stringify(call.response) };
      },
    },
  });
  await api.init();
  return listen(async (request, response) => {
    const { method, url, headers } = request;
    const [path, query] = url.split('?');
    const answer = await api
      .handleRequest({ method, path, query, headers, body: (await text(request)) || undefined })
      .catch((error) => ({ status: 500, text: error.message }));
    response.writeHead(answer.status).end(answer.text);
  });
}

export const check = checkServer(start);
