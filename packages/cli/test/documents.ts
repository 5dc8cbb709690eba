import { convert } from '@oas-xform/transforms';

export const PLAIN = `openapi: 3.0.3
info: { title: Pets, version: '1' }
paths: {}
`;

const overload = (path: string, kind: string): string => `  ${path}#${kind}:
    post:
      operationId: ${kind}${path.slice(1)}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [kind]
              properties:
                kind: { type: string, enum: [${kind}] }
                id: { type: integer, maximum: 9223372036854775807, minimum: 1.0 }
      responses:
        '200':
          description: A ${kind}
`;

/** A document with two overloads on each path. */
export const overloaded = (...paths: string[]): string =>
  PLAIN.replace(' {}\n', `\n${paths.map((path) => overload(path, 'cat') + overload(path, 'dog')).join('')}`);

export const PETS = overloaded('/pets');

export const collapsed = (text: string): string => convert(text, { to: 'discriminator' }).text;

/** Enough bytes for worker threads to start. */
export const manyDocuments = (count: number): Record<string, string> =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `apis/${index}.yaml`,
      `${overloaded(`/pets${index}`)}x-padding: ${'x'.repeat(3_000_000 / count + index)}\n`,
    ]),
  );
