import SwaggerClient from 'swagger-client';
import { checkClient } from './check.mjs';

export const check = checkClient(async ({ document }, url) => {
  const client = await SwaggerClient({ spec: { ...document, servers: [{ url }] } });
  return async (call) => {
    const { body } = await client.execute({
      operationId: call.id,
      parameters: { ...call.pathParams, ...call.queryParams, ...call.headers },
      requestBody: call.body,
      requestContentType: call.body && call.mediaType,
      responseContentType: call.mediaType,
    });
    return body;
  };
});
