// node write-groups.mjs COUNT FILE: writes groups of two overloads, as hand-written documents have them.
import { writeFileSync } from 'node:fs';

/** @type {(number: number, action: string, property: string) => string} */
const overload = (number, action, property) => `\
  /valves${number}#${action}:
    post:
      operationId: ${action}${number}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [kind]
              properties:
                kind: {type: string, enum: [${action}]}
                ${property}: {type: string}
      responses:
        '200':
          description: Did ${action}
`;

const [count, file] = process.argv.slice(2);
let text = "openapi: 3.0.3\ninfo: {title: Valves, version: '1'}\npaths:\n";
for (let number = 0; number < Number(count); number++)
  text += overload(number, 'open', 'speed') + overload(number, 'shut', 'reason');
writeFileSync(file, text);
