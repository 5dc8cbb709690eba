import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '../../src';
import { dataOf } from '../api';
import { inPlace, RIGHTS } from './files';

const MERGE = { to: 'discriminator' };
const UNDO = { undo: true };

const rootOf = (paths) => `openapi: 3.0.3\ninfo: { title: Pets, version: '1' }\npaths:\n${paths}`;
const linked = (files) =>
  rootOf(
    Object.entries(files)
      .map(([key, file]) => `  ${key}:\n    $ref: ${file}\n`)
      .join(''),
  );
const indented = (text) => text.replace(/^(?=.)/gm, '  ');

const operation = (kind, owner = '../owner.yaml') => `operationId: ${kind}
requestBody:
  content:
    application/json:
      schema:
        type: object
        required: [kind]
        properties:
          kind: { type: string, enum: [${kind}] }
          owner:
            $ref: ${owner}
responses:
  '200': { description: A ${kind} }
`;
const item = (kind, owner) => `post:\n${indented(operation(kind, owner))}`;
const LIST = "get:\n  responses:\n    '200': { description: All } # not overloaded\n";

const PETS = {
  'api.yaml': linked({ '/pets#cat': 'paths/cat.yaml', '/pets#dog': 'paths/dog.yaml' }),
  'paths/cat.yaml': item('cat'),
  'paths/dog.yaml': item('dog'),
  'owner.yaml': 'type: string\n',
};

const UNION = {
  'api.yaml': rootOf('  /pets:\n    post: { $ref: pets/add.yaml } # one for all\n'),
  'pets/add.yaml': `# Adds a pet.
operationId: add
summary: Take it in
requestBody:
  content:
    application/json:
      schema:
        oneOf: [{ $ref: ./cat.yaml }, { $ref: ./dog.yaml }]
        discriminator: { propertyName: kind, mapping: { cat: ./cat.yaml, dog: ./dog.yaml } }
responses:
  '200': { description: Added }
`,
  'pets/cat.yaml': 'type: object\nrequired: [kind]\nproperties: { kind: { type: string, enum: [cat] } }\n',
  'pets/dog.yaml': 'type: object\nrequired: [kind]\nproperties: { kind: { type: string, enum: [dog] } }\n',
};

/** Converts in place, and checks that the way back gives every file its bytes. */
function thereAndBack(files, options = MERGE, rights = RIGHTS) {
  const converted = inPlace(files, options, rights);
  expect(converted).not.toEqual(files);
  expect(inPlace(converted, options, rights)).toEqual(converted);
  expect(inPlace(converted, UNDO, rights)).toEqual(files);
  return converted;
}

const intoRoot = (files, options) =>
  convert(files['api.yaml'], { ...options, file: 'api.yaml', load: (name) => files[name] });

describe('a merged path item', () => {
  test('lives in the file of its first key, and the others go', () => {
    const merged = thereAndBack(PETS);
    expect(Object.keys(merged)).toEqual(['api.yaml', 'paths/cat.yaml', 'owner.yaml']);
    const { paths, components } = dataOf(merged['api.yaml']);
    expect(paths).toEqual({ '/pets': { $ref: 'paths/cat.yaml' } });
    expect(components.schemas.DogRequest.properties.owner).toEqual({ $ref: './owner.yaml' });
    expect(merged['paths/cat.yaml']).toContain('$ref: ../api.yaml#/components/schemas/DogRequest');
  });

  test('lives with the plain key if that has an operation which is not overloaded', () => {
    const keys = { '/pets#cat': 'paths/cat.yaml', '/pets#dog': 'paths/dog.yaml', '/pets': 'paths/all.yaml' };
    const merged = thereAndBack({ ...PETS, 'api.yaml': linked(keys), 'paths/all.yaml': LIST });
    expect(Object.keys(merged)).toEqual(['api.yaml', 'owner.yaml', 'paths/all.yaml']);
    expect(merged['paths/all.yaml']).toContain(LIST);
  });

  test('takes edits back to the files that return', () => {
    const merged = inPlace(PETS, MERGE);
    merged['paths/cat.yaml'] = merged['paths/cat.yaml'].replace(
      '  responses:\n',
      "  responses:\n    '404': { $ref: ../owner.yaml }\n",
    );
    expect(dataOf(inPlace(merged, UNDO)['paths/dog.yaml']).post.responses[404]).toEqual({
      $ref: '../owner.yaml',
    });
  });

  test('gives the files back under any other encoding', () => {
    const merged = inPlace(PETS, MERGE);
    const other = inPlace(merged, { to: 'dot-segments' });
    expect(Object.values(dataOf(other['api.yaml']).paths)).toEqual([
      { $ref: 'paths/cat.yaml' },
      { $ref: 'paths/dog.yaml' },
    ]);
    expect(other['paths/cat.yaml']).toBe(PETS['paths/cat.yaml']);
    expect(inPlace(other, { to: 'fragment' })).toEqual(PETS);
  });

  test('leaves no record of an overload that was taken out', () => {
    const three = {
      ...PETS,
      'api.yaml': `${PETS['api.yaml']}  /pets#eel:\n    $ref: paths/eel.yaml\n`,
      'paths/eel.yaml': item('eel'),
    };
    const merged = inPlace(three, MERGE);
    merged['paths/cat.yaml'] = merged['paths/cat.yaml'].replace(/^.*schemas\/EelRequest.*\n/gm, '');
    expect(inPlace(merged, UNDO)).toEqual(PETS);
  });

  test('overwrites no file that has taken the name of a removed one', () => {
    const undone = inPlace({ ...inPlace(PETS, MERGE), 'paths/dog.yaml': 'mine: true\n' }, UNDO);
    expect(undone['paths/dog.yaml']).toBe('mine: true\n');
    expect(dataOf(undone[dataOf(undone['api.yaml']).paths['/pets#dog'].$ref]).post.operationId).toBe('dog');
  });

  test('splits into the root where no other file may change', () => {
    const { text, files } = intoRoot(inPlace(PETS, MERGE), UNDO);
    expect(Object.values(dataOf(text).paths).map(({ post }) => post.operationId)).toEqual(['cat', 'dog']);
    expect(text).not.toContain('x-overload');
    expect(files.filter(({ text, fate }) => text ?? fate)).toEqual([]);
  });

  test('keeps the comments of the removed files under --strip, and no record', () => {
    const stripped = inPlace(
      { ...PETS, 'paths/dog.yaml': `# About dogs\n${item('dog')}` },
      { ...MERGE, strip: true },
    );
    expect(stripped['paths/cat.yaml']).toMatch(/\n# About dogs\n$/);
    expect(Object.values(stripped).join()).not.toContain('x-overload');
    expect(inPlace(inPlace(PETS, MERGE), { strip: true })).toEqual(inPlace(PETS, { ...MERGE, strip: true }));
  });
});

describe('a removed file comes back with', () => {
  test.each(
    Object.entries({
      'its header and footer': `---\n# About dogs\n\n${item('dog')}\n# The end\n`,
      'its line ends and byte-order mark': `\ufeff${item('dog').replaceAll('\n', '\r\n')}`,
      'no final line end': item('dog').trimEnd(),
      'its indentation': item('dog').replace(/^ +/gm, '$&$&'),
      'its quotes': item('dog', '"../owner.yaml"'),
      'a reference that takes a detour': item('dog', './../paths/../owner.yaml # as it was'),
      'a folded reference': item('dog', '>-\n              ../owner.yaml'),
      'its anchors': `${item('dog').replace("'200': {", "'200': &ok {")}    '201': *ok\n`,
      'its flow style': `# Short\n{ post: { operationId: dog, responses: { '204': { description: Done } } } }\n`,
    }),
  )('%s', (_, text) => {
    expect(thereAndBack({ ...PETS, 'paths/dog.yaml': text })).not.toHaveProperty(['paths/dog.yaml']);
  });

  test('a # in its name, and the comments of its key', () => {
    const { 'paths/dog.yaml': dog, ...others } = PETS;
    const root = PETS['api.yaml']
      .replace('  /pets#dog:', '\n  # Woof\n  /pets#dog: # Grr')
      .replace('dog.yaml', 'pets#dog.yaml # Yap');
    expect(thereAndBack({ ...others, 'api.yaml': root, 'paths/pets#dog.yaml': dog })).not.toHaveProperty([
      'paths/pets#dog.yaml',
    ]);
  });
});

test('a file of several path items loses only those that moved', () => {
  const entry = (name, text) => `# The ${name}\n${name}:\n${indented(text)}`;
  const merged = thereAndBack({
    'api.yaml': linked({
      '/pets#cat': 'all/a.yaml#/cat',
      '/pets#dog': 'all/b.yaml#/dog',
      '/vets': 'all/b.yaml#/vets',
    }),
    'all/a.yaml': entry('cat', item('cat')),
    'all/b.yaml': `${entry('vets', LIST)}\n${entry('dog', item('dog'))}`,
    'owner.yaml': PETS['owner.yaml'],
  });
  expect(merged['all/b.yaml']).toBe(entry('vets', LIST));
});

describe('a file stays as it is', () => {
  const pointer = "components:\n  responses:\n    Dog: { $ref: 'paths/dog.yaml#/post/responses/200' }\n";

  test.each([
    ['if a reference points into it', { 'api.yaml': PETS['api.yaml'] + pointer }, RIGHTS],
    [
      'if two keys name it',
      { 'api.yaml': `${PETS['api.yaml']}  /dogs:\n    $ref: paths/dog.yaml\n` },
      RIGHTS,
    ],
    [
      'if it names an example by a relative path',
      {
        'paths/dog.yaml': item('dog').replace(
          'schema:',
          'examples: { rex: { externalValue: rex.json } }\n        schema:',
        ),
      },
      RIGHTS,
    ],
    ['if it is JSON beside YAML', { 'paths/dog.yaml': JSON.stringify(dataOf(item('dog'))) }, RIGHTS],
    ['if another document uses it', {}, { ...RIGHTS, isShared: (file) => file === 'paths/dog.yaml' }],
    ['if it may not be written', {}, { ...RIGHTS, mayWrite: (file) => file !== 'paths/dog.yaml' }],
  ])('%s', (_, changes, rights) => {
    const files = { ...PETS, ...changes };
    const merged = thereAndBack(files, MERGE, rights);
    expect(merged['paths/dog.yaml']).toBe(files['paths/dog.yaml']);
    expect(dataOf(merged['api.yaml']).paths['/pets']).toEqual({ $ref: 'paths/cat.yaml' });
  });

  test('and if all do, the merge goes beside them and follows their changes', () => {
    const rights = { ...RIGHTS, isShared: () => true };
    const merged = thereAndBack(PETS, MERGE, rights);
    expect(dataOf(merged['api.yaml']).paths).toEqual({ '/pets': { $ref: './paths/cat-api.yaml' } });
    merged['paths/dog.yaml'] = item('dog').replace('operationId: dog', 'operationId: hound');
    expect(inPlace(merged, MERGE, rights)['paths/cat-api.yaml']).toContain('hound');
  });
});

describe('a split operation', () => {
  test.each([{ to: 'fragment' }, { to: 'dot-segments' }, { for: 'orval', separate: true }])(
    'stays in its file and beside it: %j',
    (options) => {
      const split = thereAndBack(UNION, options);
      const posts = Object.values(dataOf(split['api.yaml']).paths).map(({ post }) => post);
      expect(posts).toEqual([
        { $ref: 'pets/add.yaml' },
        { $ref: expect.stringMatching(/^pets\/add-(?:kind-)?dog.yaml$/) },
      ]);
      expect(split['api.yaml']).not.toContain('Take it in');
      expect(split[posts[1].$ref]).toContain('$ref: ./dog.yaml');
    },
  );

  test('takes no name that a file has', () => {
    const split = thereAndBack({ ...UNION, 'pets/add-dog.yaml': 'mine: true\n' }, { to: 'fragment' });
    expect(split['api.yaml']).toContain('pets/add-dog-2.yaml');
  });
});

test.each([
  [PETS, MERGE],
  [UNION, { to: 'fragment' }],
])('a document that was converted into its root stays there, and comes back (%#)', (files, options) => {
  const converted = { ...files, 'api.yaml': intoRoot(files, options).text };
  expect(converted['api.yaml']).toContain('operationId');
  expect(inPlace(converted, options)).toEqual(converted);
  expect(inPlace(converted, UNDO)).toEqual(files);
});

test('a # in the name of a file is written as the author writes it', () => {
  for (const name of ['pets#dog.yaml', 'pets%23dog.yaml']) {
    const files = {
      ...PETS,
      'api.yaml': PETS['api.yaml'].replace('dog.yaml', name),
      'paths/pets#dog.yaml': item('dog'),
    };
    const { text } = intoRoot(files, MERGE);
    expect(text).toContain(`./paths/${name}#/post/`);
    expect(intoRoot({ ...files, 'api.yaml': text }, UNDO).text).toBe(files['api.yaml']);
  }
});

test('a record that names no file of this document is refused', () => {
  const merged = inPlace(PETS, MERGE);
  merged['paths/cat.yaml'] = merged['paths/cat.yaml'].replace('from: paths/dog.yaml', 'from: /etc/dog.yaml');
  expect(() => inPlace(merged, UNDO)).toThrow('the record is damaged');
});

test('the examples of the manual are what is written', () => {
  const pageOf = (name) => readFileSync(join(__dirname, '../../../docs', name), 'utf8');
  const [, keys] = /```yaml\n([^`]*)/.exec(pageOf('several-files.md'));
  const [, record] = /```yaml\n(x-overload-files:[^`]*)/.exec(pageOf('record-format.md'));
  expect(dataOf(inPlace(UNION, { to: 'fragment' })['api.yaml']).paths).toEqual(dataOf(keys));
  expect(
    inPlace({ ...PETS, 'paths/dog.yaml': `# About dogs\n${item('dog')}` }, MERGE)['paths/cat.yaml'],
  ).toContain(record);
});

test('a method that a file has twice is parted into that file and one beside it', () => {
  const files = {
    'api.yaml': linked({ '/pets': 'paths/pets.yaml' }),
    'paths/pets.yaml': item('cat') + item('dog'),
    'owner.yaml': PETS['owner.yaml'],
  };
  expect(inPlace(files, { to: 'greedy' })).toEqual(files);
  const parted = inPlace(files, { to: 'fragment' });
  const names = Object.values(dataOf(parted['api.yaml']).paths).map(({ $ref }) => $ref);
  expect(names).toEqual(['paths/pets.yaml', 'paths/pets-dog.yaml']);
  expect(names.map((name) => dataOf(parted[name]).post.operationId)).toEqual(['cat', 'dog']);
});
