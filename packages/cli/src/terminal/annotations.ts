// Diagnostics as the workflow commands of GitHub Actions, which it shows beside the lines of a pull request.
import { isAbsolute } from 'node:path';
import { startOf, type Diagnostic } from '@oas-xform/core';
import type { Report } from '../batch/report';
import { absolute, isInside, realFile, relativeTo } from '../files/paths';
import { printable } from './diagnostics';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;

// A line end would start another command, and in a property a comma or colon would end the value.
const asMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => printable(text.replace(/[%\r\n:,]/g, encodeURIComponent));

/** GitHub takes a name from the top of the checkout, whatever the working directory of the step. */
function nameOf(file: string): string {
  const workspace = realFile(absolute(process.env.GITHUB_WORKSPACE ?? ''));
  return relativeTo(isInside(workspace, file) ? workspace : absolute(), file);
}

export function annotationOf({ severity, file, line, column, code, cause, hint }: Diagnostic): string {
  const name = isAbsolute(file) ? nameOf(file) : undefined;
  const place = name === undefined ? '' : `file=${asProperty(name)},line=${line},col=${column},`;
  // The log of a job shows only the message, so that has the place too.
  const lines = [
    name === undefined ? cause : `${name}:${line}:${column} ${cause}`,
    ...(hint === undefined ? [] : [`hint: ${hint}`]),
  ];
  return `::${LEVELS[severity]} ${place}title=${asProperty(code)}::${asMessage(lines.map(printable).join('\n'))}`;
}

const stale = (file: string, cause: string, hint: string): Diagnostic => ({
  severity: 'error',
  code: 'stale',
  cause,
  hint,
  ...startOf(file),
});

/** What `--check` has found, in the files that would be written. */
export function findingsOf({ files }: Report, hasDestination: boolean): Diagnostic[] {
  if (!hasDestination) {
    return files
      .flatMap(({ changedFiles }) => changedFiles)
      .map((file) =>
        stale(file, 'this file would change', 'run the command with --write in place of --check'),
      );
  }
  return files
    .flatMap(({ outputs = [] }) => outputs)
    .filter(({ status }) => status === 'missing' || status === 'stale')
    .map(({ file, status }) => stale(file, `this output is ${status}`, 'run the command without --check'));
}
