import type { Plan } from '../batch/plan';
import type { Hooks } from '../batch/run';
import { reserveForCompiler } from '../compiler-memory';
import { usageError } from '../failure';

interface CodeFlags {
  readonly code?: readonly string[] | undefined;
  readonly out?: string | undefined;
  readonly write?: boolean | undefined;
  readonly check?: boolean | undefined;
  readonly diff?: boolean | undefined;
}

/** What `--code` adds to a run. */
export async function codeHook(
  flags: CodeFlags,
  { shard, given, settings, ignore }: Plan,
): Promise<Hooks['follow']> {
  if (!flags.code) return undefined;
  if (flags.out !== undefined || (!flags.write && !flags.check && !flags.diff))
    throw usageError('--code changes files in place', 'add --write, --check or --diff, and no -o');
  if (shard) throw usageError('--code and --shard exclude each other', 'migrate the code in one run');
  const files = await (await import('./sources/files')).sourcesOf(flags.code, ignore);
  const strict = given.strict ?? settings.config.strict ?? false;
  return async (changes) => {
    if (changes.length === 0) return [];
    reserveForCompiler();
    // ts-morph holds the TypeScript compiler, which takes longer to load than most conversions take to run.
    return (await import('./follow')).followInCode(files, changes, settings, strict);
  };
}
