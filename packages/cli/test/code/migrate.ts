import { convert, type ConvertOptions } from '@oas-xform/transforms';
import { Specification } from '@oas-xform/core';
import { Project, ts } from 'ts-morph';
import { Migration } from '../../src/code/migration/migration';
import { migrateCode } from '../../src/code/migrate';

const project = new Project({
  useInMemoryFileSystem: true,
  compilerOptions: { strict: true, allowJs: true, target: ts.ScriptTarget.ES2022, lib: ['lib.es5.d.ts'] },
});

interface Migrated {
  document: string;
  code: string;
  /** Each as `line:column code`. */
  warnings: string[];
  causes: string[];
}

/** Converts a document and migrates one file of code with it, in memory. */
export function migrate(
  document: string,
  code: string,
  to: string | ConvertOptions,
  name = '/main.ts',
): Migrated {
  const after = convert(document, typeof to === 'string' ? { to } : to).text;
  const migration = new Migration(
    Specification.open(document, 'api.yaml'),
    Specification.open(after, 'api.yaml'),
  );
  const file = project.createSourceFile(name, code, { overwrite: true });
  const { text = '', diagnostics = [] } =
    migrateCode({ scripts: [file], others: [] }, [migration]).get(name) ?? {};
  return {
    document: after,
    code: text,
    warnings: diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`),
    causes: diagnostics.map(({ cause }) => cause),
  };
}

export const merged = (document: string): string => convert(document, { to: 'discriminator' }).text;

/** Merging gives `after`, and going back to `encoding` gives `before` again. */
export function expectBothWays(document: string, before: string, after: string, encoding = 'fragment'): void {
  const there = migrate(document, before, 'discriminator');
  expect(there.code).toBe(after);
  expect(migrate(there.document, after, encoding).code).toBe(before);
}
