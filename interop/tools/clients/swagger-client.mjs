import SwaggerClient from 'swagger-client';
import { isStream } from '../wire.mjs';
import { checkClient } from './check.mjs';

/** It reads the document when it runs, and so has no types. It has no hook: in a fragment key, it fills in no path parameter. */
export const check = checkClient(async (trial, url) => {
  const client = await SwaggerClient({ spec: { ...trial.document, servers: [{ url }] } });
  return async (call) => {
    const { body, text } = await client.execute({
      operationId: call.id,
      parameters: { ...call.pathParams, ...call.queryParams, ...call.headers },
      requestBody: call.body,
      requestContentType: call.body && call.mediaType,
      responseContentType: call.responseType,
      requestInterceptor: (request) => ({ ...request, headers: { ...request.headers, ...call.credentials } }),
    });
    return isStream(call) ? text : body;
  };
});
