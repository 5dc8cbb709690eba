import { openapi, tree } from '@oas-xform/core';
import type { Clients } from '../sites/client';
import type { Draft } from './draft';
import type { Endpoint, QueryObject } from '../migration/endpoint';
import type { Knowledge } from '../syntax/knowledge';
import { isIdentifier, stringFor } from '../edits/layout';
import { Undecided } from '../edits/revision';
import { onlyValueOf, type KnownRequest } from './request';
import { memberOf, ownLiteral, valueOf } from '../syntax/expression';

/**
 * openapi-fetch never sees a parameter's `style`, and sends an object as `params[Action]=Send`. A call needs a
 * `querySerializer` to send `Action=Send` from the exploded object.
 */

const OPTION = 'querySerializer';
export const FACTORY = 'createQuerySerializer';

const byOptions = (form: string): string => `{ object: { style: ${form}, explode: true } }`;

function byFunction(name: string): string {
  const [binding, local] = isIdentifier(name) ? [name, name] : [`${JSON.stringify(name)}: object`, 'object'];
  return `({ ${binding}, ...rest }) => ${FACTORY}()({ ...${local}, ...rest })`;
}

const explodes = (options: Knowledge): boolean =>
  onlyValueOf(options.at('object').at('style')) === 'form' &&
  onlyValueOf(options.at('object').at('explode')) === 'true';

/** The options throw on an array in the object, leave a stray `&` for `undefined`, and restyle other objects. */
const optionsSuffice = ({ parameters, specification }: Endpoint, request: KnownRequest): boolean =>
  parameters.every((parameter) => {
    if (parameter.place !== 'query') return true;
    const { presence } = request.field('query', parameter.name);
    const isScalar = openapi
      .partsOf(openapi.schemaOfParameter(parameter), specification)
      .some((part) => !openapi.mayHaveParts(part));
    return presence === 'no' || (isScalar && (presence === 'yes' || parameter.required));
  });

export function addSerializer(
  draft: Draft,
  request: KnownRequest,
  source: Endpoint,
  { name }: QueryObject,
  clients: Clients,
): void {
  const ofCall = request.init.at(OPTION);
  const own = ofCall.presence === 'no' ? clients.option(draft.site, OPTION) : [ofCall];
  const simple = optionsSuffice(source, request);
  if (own.length === 0) {
    if (!simple && draft.site.isCacheKey) {
      throw new Undecided(
        `this query needs a function as its ${OPTION}, which in the key of SWR would fetch on every render`,
        'give the client that function from docs/code-migration.md, or convert with --query-style flat',
      );
    }
    draft.add([OPTION], simple ? byOptions(stringFor('form', draft.site.key)) : byFunction(name));
  } else if (!simple || !own.every(explodes)) {
    draft.warnings.push({
      code: 'own-serializer',
      cause: `the query of this call is now inside \`${name}\`, and goes through a ${OPTION} of your own`,
      hint: `have it send the properties of \`${name}\` as parameters of their own`,
    });
  }
}

/** Removes what `addSerializer` wrote, even after a formatter has been over it. */
export function removeSerializer(
  draft: Draft,
  request: KnownRequest,
  { name }: QueryObject,
  target: Endpoint,
): void {
  const member = memberOf(ownLiteral(draft.site.init), OPTION);
  if (!member) return;
  const essence = (code: string): string => code.replace(/[\s,;'"`]/g, '');
  const written = essence(valueOf(member).getText());
  // The options also decide how any other object is sent.
  const hasObjects = target.parameters.some(
    (parameter) =>
      parameter.place === 'query' &&
      openapi
        .partsOf(openapi.schemaOfParameter(parameter), target.specification)
        .some((part) => tree.textAt(part, 'type') === 'object') &&
      request.field('query', parameter.name).presence !== 'no',
  );
  if (written === essence(byFunction(name)) || (written === essence(byOptions('form')) && !hasObjects))
    draft.remove(member);
  else if (!ownLiteral(valueOf(member))) {
    draft.warnings.push({
      code: 'own-serializer',
      cause: `the query of this call is no longer inside \`${name}\`, and goes through a ${OPTION} of your own`,
      hint: `check that it does not look for \`${name}\``,
    });
  }
}
