import express from 'express';
import { middleware } from 'express-openapi-validator';
import { listen, responseText } from '../wire.mjs';
import { checkServer } from './check.mjs';
import { handlersOf, loadRecipe } from './recipe.mjs';

const sendError = (error, _request, response, next) =>
  response.headersSent ? next(error) : response.status(error.status ?? 500).send(error.message);

async function start(trial, handle) {
  const { document, isSeparate } = trial;
  const handlerFor =
    (id) =>
    ({ query, headers, body, openapi }, response) => {
      const call = handle({ id, query, headers, body, params: openapi?.pathParams ?? {} });
      response.type(call.responseType).send(responseText(call));
    };
  const app = isSeparate
    ? (await loadRecipe(trial, 'express.js')).createApp(document, handlersOf(document, handlerFor))
    : express()
        .use(express.json({ type: ['json', '+json'] }))
        .use(middleware({ apiSpec: document }))
        .use(handlerFor());
  return listen(app.use(sendError));
}

export const check = checkServer(start);
