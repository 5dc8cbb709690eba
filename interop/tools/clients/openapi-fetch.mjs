import createClient from 'openapi-fetch';
import { checkClient, mediaHeaders } from './check.mjs';

export const check = checkClient((_, baseUrl) => async (call) => {
  const { data } = await createClient({ baseUrl })[call.method](call.template, {
    params: { path: call.pathParams, query: call.queryParams, header: call.headers },
    headers: mediaHeaders(call),
    body: call.body,
  });
  return data;
});
