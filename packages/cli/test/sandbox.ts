import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

export const ROOT = join(__dirname, '../../..');
/** `npm test` builds it first. */
export const CLI = join(ROOT, 'dist/cli.cjs');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'oas-xform-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A folder of files to run the built command in. */
export class Sandbox {
  constructor(
    files: Record<string, string | Buffer> = {},
    readonly folder = mkdtempSync(join(scratch, 'case-')),
  ) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** The same files, from another working directory. */
  in(folder: string): Sandbox {
    return new Sandbox({}, this.path(folder));
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: string | Buffer): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** The text of every regular file under a folder, by name. */
  contents(under = '.'): Record<string, string> {
    const start = this.path(under);
    const files = readdirSync(start, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name));
    return Object.fromEntries(
      files.sort().map((file) => [relative(start, file), readFileSync(file, 'utf8')]),
    );
  }

  /** Lets the files here import `oas-xform`. */
  installed(): this {
    mkdirSync(this.path('node_modules'));
    symlinkSync(ROOT, this.path('node_modules/oas-xform'));
    return this;
  }

  node(args: string[], input?: string): { status: number | null; stdout: string; stderr: string } {
    return spawnSync(process.execPath, args, {
      cwd: this.folder,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  }

  run(...args: string[]): ReturnType<Sandbox['node']> {
    return this.node([CLI, ...args]);
  }

  collapse(...args: string[]): ReturnType<Sandbox['node']> {
    return this.run('--to', 'discriminator', ...args);
  }
}
