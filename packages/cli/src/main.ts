import yargs from 'yargs';
import { version } from '../../../package.json';
import { convertCommand } from './commands/convert';
import { inspectCommand } from './commands/inspect';
import { matchCommand } from './commands/match';
import { routerCommand } from './commands/router';
import { usageError } from './failure';
import { fail } from './terminal/output';

/** A command sets `process.exitCode` for what it found, and throws for what stops it. */
async function dispatch(args: string[]): Promise<void> {
  await yargs(args)
    .scriptName('oas-xform')
    .locale('en')
    .parserConfiguration({ 'greedy-arrays': false, 'dot-notation': false, 'parse-positional-numbers': false })
    .command(convertCommand)
    .command(inspectCommand)
    .command(matchCommand)
    .command(routerCommand)
    .version(version)
    .alias('help', 'h')
    .strict()
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== 'YError') throw error;
      // What a `coerce` throws comes back as its message alone.
      throw usageError(
        (message ?? '').replace(/^<options>:1:1 /, '').replace(/\s*\n\s*/g, ' '),
        'see oas-xform --help',
      );
    })
    .parseAsync();
}

export const main = (args: string[]): Promise<void> => dispatch(args).catch(fail);
