import { requestContent } from '@oas-xform/core';
import type { Merger } from './merger';
import { conditionsOf, ownMediaTypes } from './prose';

const some = (names: readonly string[]): string =>
  names.length > 3 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');

/** Tells the user what the merged operation could not say. Gives what tells its overloads apart, if anything does. */
export function explain(merger: Merger, path: string, imposed: string | undefined): string | undefined {
  const { overloads, specification, telling, widened } = merger;
  const { tag } = telling;
  const [{ method, operation: at }] = overloads;
  const title = `${method.toUpperCase()} ${path}`;
  if (widened.size > 0) {
    specification.report('warning', at, {
      code: 'widened',
      cause: `${title} says less than its overloads did about ${some([...widened])}`,
      hint: specification.isSwagger
        ? 'Swagger 2.0 has no oneOf; in OpenAPI 3 the result is exact'
        : 'the record keeps what each overload said',
    });
  }
  if (tag?.addedTo.length) {
    specification.report('warning', at, {
      code: 'tag-added',
      cause: `the wire format of ${title} changes: ${some(tag.addedTo)} now need${tag.addedTo.length === 1 ? 's' : ''} the body property ${tag.name}`,
      hint: 'clients must send it, and the server must accept it',
    });
  }
  if (overloads.length === 1) return undefined;
  const haveBodies = overloads.every(
    ({ operation, parameters }) => requestContent(operation, parameters, specification).length > 0,
  );
  if (imposed !== undefined && haveBodies && tag?.id !== `body.${imposed}`) {
    specification.report('warning', at, {
      code: 'tag-unusable',
      cause: `${title} cannot be discriminated on ${imposed}: a body is not an object, the property is not a string, or two overloads have the same value`,
    });
  }
  if (tag) return tag.id;
  const mediaTypes = ownMediaTypes(merger);
  if (mediaTypes.length > 0 && mediaTypes.every((own) => own.length > 0)) return 'media type';

  const names = [...new Set(conditionsOf(merger).flatMap((selectors) => selectors.map(({ name }) => name)))];
  const why =
    names.length > 0
      ? `its overloads differ in ${some(names)}, and no one of these has a value for each`
      : 'no parameter or body property has a value for each overload';
  specification.report('info', at, {
    code: 'no-tag',
    cause: `${title} has no discriminator, and uses anyOf where schemas differ: ${why}`,
    ...(haveBodies && {
      hint: '--tag NAME would add a body property to discriminate on, which changes the wire format',
    }),
  });
  return undefined;
}
