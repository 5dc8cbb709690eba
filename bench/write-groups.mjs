// node write-groups.mjs MEBIBYTES FILE: writes a document of small groups, which takes the most memory for its size.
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

const [mebibytes, file] = process.argv.slice(2);
let text = "openapi: 3.0.3\ninfo: {title: Valves, version: '1'}\npaths:\n";
for (let number = 0; text.length < Number(mebibytes) * 2 ** 20; number++)
  text += overload(number, 'open', 'speed') + overload(number, 'shut', 'reason');
writeFileSync(file, text);
