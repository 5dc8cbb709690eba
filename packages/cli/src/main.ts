import yargs, { type CommandModule } from 'yargs';
import { version } from '../../../package.json';
import {
  checkArguments,
  hasHelpAsInput,
  mayBeCommand,
  refuseUnknownFlag,
  refuseVersionWithValue,
  withHelpLast,
  type Declared,
} from './commands/arguments';
import { convertCommand, runConversion } from './commands/convert';
import { plainFlags } from './commands/convert-flags';
import { inspectCommand } from './commands/inspect';
import { joinCommand } from './commands/join';
import { matchCommand } from './commands/match';
import { playgroundCommand } from './commands/playground';
import { routerCommand } from './commands/router';
import { usageError } from './failure';
import { fail, print } from './terminal/output';

const COMMANDS = [
  joinCommand,
  inspectCommand,
  matchCommand,
  routerCommand,
  playgroundCommand,
] as CommandModule[];

const nameOf = ({ command }: CommandModule): string => String(command).replace(/ .*/, '');

/** A command sets `process.exitCode` for what it found, and throws for what stops it. */
async function dispatch(given: string[]): Promise<void> {
  const args = withHelpLast(given, COMMANDS.map(nameOf));
  refuseVersionWithValue(args);
  const parser = yargs();
  await (hasHelpAsInput(args) ? parser.help(false) : parser.alias('help', 'h'))
    .scriptName('oas-xform')
    .locale('en')
    .usageConfiguration({ 'hide-types': true })
    .parserConfiguration({ 'greedy-arrays': false, 'dot-notation': false, 'parse-positional-numbers': false })
    .command(convertCommand)
    .command(COMMANDS.filter((command) => mayBeCommand(nameOf(command), args)))
    .version(version)
    .strict()
    // The types of yargs say that this is given the aliases. It is given all that is declared.
    .check((_, declared) => checkArguments(args, declared as unknown as Declared))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== 'YError') throw error;
      if (message?.startsWith('Unknown argument'))
        refuseUnknownFlag(args, Object.keys(parser.getOptions().key));
      // What a `coerce` throws comes back as its message alone.
      throw usageError(
        (message ?? '').replace(/^<options>:1:1 /, '').replace(/\s*\n\s*/g, ' '),
        'see oas-xform --help',
      );
    })
    .parseAsync(args, {}, (_error, _flags, helpOrVersion) => {
      if (helpOrVersion) print(`${helpOrVersion}\n`);
    });
}

export function main(args: string[]): Promise<void> {
  const flags = plainFlags(args);
  return (flags ? runConversion(flags) : dispatch(args)).catch(fail);
}
