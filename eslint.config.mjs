import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const byName = {
  regex: '^\\.\\./(.*/)?(packages|core|cli|transforms)/src(/|$)',
  message: 'Import another part by its package name.',
};
const noSystem = {
  regex: `^(node:(?!path$).*|${builtinModules.join('|')})$`,
  message: 'A conversion does no I/O: that belongs in packages/cli.',
};
const onlyCore = { regex: '^@oas-xform/(?!core(/|$))', message: 'transforms imports only core.' };
const ownNamespaces = {
  regex: '^@oas-xform/core$',
  importNames: ['model', 'openapi', 'tree'],
  message:
    "Write import * as tree from '@oas-xform/core/tree': the bundler then makes each use a plain call.",
};

const noPart = { regex: '^@oas-xform/', message: 'core imports no other part.' };

/** Each folder of core imports only those before it. */
const LAYERS = [
  'source',
  'record',
  'openapi',
  'model',
  'homes',
  'references',
  'pipeline',
  'routing',
  'overlay',
];
const layered = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`packages/core/src/${layer}/**`],
  rules: forbid(byName, noSystem, noPart, {
    regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
    message: `The layers of core are, from the bottom: ${LAYERS.join(', ')}.`,
  }),
}));

/** The folders of transforms that each may import. The merge is imported by the encodings alone, so no record depends on it. */
const MAY_IMPORT = {
  schemas: [],
  'way-back': ['path-items'],
  'path-items': ['way-back'],
  keys: ['way-back', 'path-items'],
  infer: ['way-back', 'path-items'],
  merge: ['schemas', 'way-back', 'path-items', 'keys'],
  spellings: ['way-back', 'path-items', 'keys'],
  encodings: ['way-back', 'path-items', 'keys', 'infer', 'merge', 'merged-encoding'],
  tools: ['schemas', 'way-back', 'path-items', 'spellings'],
  split: ['way-back', 'path-items', 'infer'],
};
const PARTS = [...Object.keys(MAY_IMPORT), 'merged-encoding', 'pipeline', 'versions', 'registry', 'convert'];

function directionOf(folder) {
  const allowed = [folder, ...MAY_IMPORT[folder]];
  return {
    regex: `^(\\.\\./)+(${PARTS.filter((part) => !allowed.includes(part)).join('|')})(/|$)`,
    message: `Of the folders of transforms, ${folder} imports only ${MAY_IMPORT[folder].join(', ') || 'itself'}.`,
  };
}

const directed = Object.keys(MAY_IMPORT).map((folder) => ({
  files: [`transforms/src/${folder}/**`],
  rules: forbid(byName, noSystem, onlyCore, ownNamespaces, directionOf(folder)),
}));

const recordKeys = {
  files: ['packages/{core,cli}/src/**', 'transforms/src/**'],
  ignores: ['packages/core/src/record/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      ...['Literal[raw=/x-overload/]', 'TemplateElement[value.raw=/x-overload/]'].map((selector) => ({
        selector,
        message: 'Take the key of a record from RECORDS, in packages/core/src/record/table.ts.',
      })),
    ],
  },
};

const ENCODINGS = 'transforms/src/encodings';
const encodings = readdirSync(join(import.meta.dirname, ENCODINGS)).map((name) => name.replace(/\.ts$/, ''));

/** An encoding is a file or a folder. From either, the others are one step away. */
const isolated = encodings.flatMap((name) => {
  const others = encodings.filter((other) => other !== name).join('|');
  const apart = (step) =>
    forbid(byName, noSystem, onlyCore, ownNamespaces, directionOf('encodings'), {
      regex: `^(${step}|.*/encodings/)(${others})(/|$)`,
      message: 'No encoding imports another: give what they share a home of its own.',
    });
  return [
    { files: [`${ENCODINGS}/${name}.ts`], rules: apart('\\./') },
    { files: [`${ENCODINGS}/${name}/*.ts`], rules: apart('\\.\\./') },
  ];
});

export default defineConfig(
  globalIgnores(['dist/', 'snapshots/*/']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}', 'transforms/src/**/*.ts'],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'packages/playground/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      'no-console': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      // `any` also comes in unwritten, from JSON.parse and the like.
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/core/src/**', 'transforms/src/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'fetch', 'require'] },
  },
  {
    files: ['packages/core/src/**'],
    rules: forbid(byName, noSystem, noPart),
  },
  layered,
  { files: ['transforms/src/**'], rules: forbid(byName, noSystem, onlyCore, ownNamespaces) },
  directed,
  isolated,
  recordKeys,
  { files: ['packages/cli/src/**'], rules: forbid(byName) },
  {
    files: ['packages/playground/src/**/*.{ts,tsx}'],
    rules: forbid(byName, {
      regex: '^@oas-xform/',
      message: 'The playground uses only the published library.',
    }),
  },
);
