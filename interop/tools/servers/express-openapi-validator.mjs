import express from 'express';
import { middleware } from 'express-openapi-validator';
import { listen } from '../wire.mjs';
import { checkServer } from './check.mjs';

export function start({ document }, handle) {
  const app = express()
    .use(express.json({ type: ['json', '+json'] }))
    .use(middleware({ apiSpec: document }))
    .use(({ query, headers, body, openapi }, response) => {
      const call = handle({ query, headers, body, params: openapi?.pathParams ?? {} });
      response.type(call.mediaType).send(JSON.stringify(call.response));
    })
    .use((error, _request, response, next) =>
      response.headersSent ? next(error) : response.status(error.status ?? 500).send(error.message),
    );
  return listen(app);
}

export const check = checkServer(start);
