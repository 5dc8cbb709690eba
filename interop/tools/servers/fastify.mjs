import Fastify from 'fastify';
import glue from 'fastify-openapi-glue';
import { checkServer } from './check.mjs';

export async function start({ file }, handle) {
  const app = Fastify({ forceCloseConnections: true });
  app.addContentTypeParser(
    /^application\/[\w.]+\+json/,
    { parseAs: 'string' },
    app.getDefaultJsonParser('error', 'error'),
  );
  const handler = ({ query, params, headers, body }, reply) => {
    const call = handle({ query, params, headers, body });
    return reply.type(call.mediaType).send(call.response);
  };
  app.register(glue, { specification: file, operationResolver: () => handler });
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), stop: () => app.close() };
}

export const check = checkServer(start);
