import Ajv from 'ajv';
import { operationFor } from '../documents.mjs';

/** ajv knows JSON Schema alone, so the document's schemas go along as `$defs`. */
function compile(schema, document) {
  const whole = JSON.stringify({ ...schema, $defs: document.components?.schemas ?? {} });
  return new Ajv().compile(JSON.parse(whole.replaceAll('#/components/schemas/', '#/$defs/')));
}

/** Why the request is invalid, if it is. */
function faultIn(call, document) {
  const { operation, parameters, queryParams } = operationFor(document, call);
  const values = { query: queryParams, header: call.headers };
  const pairs = [
    ...parameters.map(({ name, in: place, schema }) => [schema, values[place]?.[name]]),
    [operation.requestBody?.content[call.mediaType].schema, call.body],
    [operation.responses[200].content[call.mediaType].schema, call.response],
  ];
  return pairs.flatMap(([schema, value]) => {
    const validate = schema && compile(schema, document);
    return value === undefined || validate(value) ? [] : JSON.stringify(validate.errors);
  })[0];
}

/** Every schema compiles in strict mode, allows the valid calls, and rejects an unknown tag. */
export function check({ document, valid, unknownTag }) {
  for (const call of valid) {
    const fault = faultIn(call, document);
    if (fault) throw new Error(`${call.overload}: ${fault}`);
  }
  if (unknownTag && !faultIn(unknownTag, document)) throw new Error('an unknown tag is valid');
}
