import Ajv from 'ajv';
import { operationFor } from '../documents.mjs';
import { isStream } from '../wire.mjs';

/** ajv knows JSON Schema alone, so the document's schemas go along as `$defs`. */
function compile(schema, document) {
  const whole = JSON.stringify({ ...schema, $defs: document.components?.schemas ?? {} });
  return new Ajv().compile(JSON.parse(whole.replaceAll('#/components/schemas/', '#/$defs/')));
}

/** Why the request is invalid, if it is. */
function faultIn(call, document) {
  const { operation, parameters, queryParams } = operationFor(document, call);
  const values = { query: queryParams, header: call.headers };
  const missing = parameters.find(
    ({ name, in: place, required }) => required && values[place] && !(name in values[place]),
  );
  if (missing) return `${missing.name} is missing`;
  const pairs = [
    ...parameters.map(({ name, in: place, schema }) => [schema, values[place]?.[name]]),
    [operation.requestBody?.content[call.mediaType].schema, call.body],
    [
      operation.responses[200].content[call.responseType].schema,
      isStream(call) ? call.response[0] : call.response,
    ],
  ];
  return pairs.flatMap(([schema, value]) => {
    const validate = schema && compile(schema, document);
    return value === undefined || validate(value) ? [] : JSON.stringify(validate.errors);
  })[0];
}

/** Every schema compiles in strict mode, allows the valid calls, and rejects an unknown tag. In a separate form, it rejects an invalid call too. */
export function check({ document, valid, invalid, unknownTag, isSeparate }) {
  for (const call of valid) {
    const fault = faultIn(call, document);
    if (fault) throw new Error(`${call.overload}: ${fault}`);
  }
  if (unknownTag && !faultIn(unknownTag, document)) throw new Error('an unknown tag is valid');
  const allowed =
    isSeparate && invalid.find((call) => call.fault !== 'credentials' && !faultIn(call, document));
  if (allowed) throw new Error(`${allowed.overload} allows a wrong ${allowed.fault}`);
}
