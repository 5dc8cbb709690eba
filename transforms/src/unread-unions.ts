import { detect, type Context, type Encoding, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { findUnion } from './infer/by-discriminator';
import { encodingsWith } from './registry';
import { unlessBroken } from './split/subject';

const mayHaveDiscriminator = ({ files }: Specification): boolean =>
  files.names.some((file) => {
    const root = files.get(file)?.root;
    return root !== undefined && tree.mayMention(root, 'discriminator');
  });

/** Names the hand-written unions that would be read as overloads, if no other key announced an encoding. */
export function noteUnreadUnions(
  specification: Specification,
  own: readonly Encoding[],
  selects: Context['selects'] = () => true,
): void {
  if (!mayHaveDiscriminator(specification)) return;
  const known = encodingsWith(own);
  const readings = detect(specification, known, { skipped: known.map(({ name }) => name) });
  const [announced] = readings;
  if (!announced) return;

  const read = new Set(readings.map(({ family }) => family));
  const quiet = specification.aside();
  const [first, ...others] = model
    .familiesOf(specification)
    .flatMap((family) => (read.has(family) ? [] : family.items))
    .flatMap(({ entry: { key, value } }) =>
      openapi.operationsOf(value).flatMap((method) => {
        const found = selects(key, method.key) && unlessBroken(() => findUnion(method.value, quiet));
        return found ? { method, key, isBody: !found.object } : [];
      }),
    );
  if (!first) return;

  const names = new Set(readings.flatMap(({ encodings }) => encodings.map(({ name }) => name)));
  const from = [...names.add('discriminator')].map((name) => `--from ${name}`).join(' ');
  const more = others.length > 0 ? `, like those of ${others.length} more operations` : '';
  specification.report('info', first.method, {
    code: 'unread-union',
    cause: `the union of ${first.method.key.toUpperCase()} ${first.key} is not read as overloads${more}, because ${announced.family.items.at(-1)?.entry.key ?? ''} has its own written out`,
    hint: `read it with ${from}${first.isBody ? ', or split it with --split-by union' : ''}`,
  });
}
