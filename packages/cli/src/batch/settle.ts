import { ConversionError, startOf } from '@oas-xform/core';
import { shown } from '../files/paths';
import type { Output } from './outputs';
import { fileReport } from './report';
import { commit, failure, outcomeOf, type Outcome } from './task';

function clash(a: Output, b: Output): boolean {
  if (a.file !== b.file) return true;
  return a.changed && b.changed && Buffer.compare(a.content ?? Buffer.of(), b.content ?? Buffer.of()) !== 0;
}

const conflict = (file: string, other: string, target: string): ConversionError =>
  new ConversionError(startOf(file), {
    code: 'shared-file',
    cause: `this document and ${shown(other)} each need a different ${shown(target)}`,
    hint: 'convert them one after the other',
  });

/**
 * Writes what the tasks left pending, a specification at a time and each file once. `ownerOf` gives the
 * input, if any, whose own task writes a target, in this shard or another.
 */
export function settle(
  outcomes: readonly Outcome[],
  ownerOf: (target: string) => string | undefined,
): Outcome[] {
  const written = new Map<string, { output: Output; root: string }>();
  return outcomes.map((outcome) => {
    const root = outcome.report.file;
    try {
      const outputs = outcome.pending.filter((output) => {
        const earlier = written.get(output.target);
        if (earlier && clash(earlier.output, output)) throw conflict(root, earlier.root, output.target);
        const owner = output.file === root ? undefined : ownerOf(output.target);
        if (owner !== undefined && owner !== output.file) throw conflict(root, owner, output.target);
        return output.changed ? !earlier?.output.changed : !earlier && owner === undefined;
      });
      commit(outputs);
      for (const output of outputs) written.set(output.target, { output, root });
      return outcome;
    } catch (error) {
      return { ...failure(root, error), referenced: outcome.referenced };
    }
  });
}

/** A shell's `*.yaml` names the pieces of a specification along with its root. That is no mistake. */
export function excuseReferenced(outcomes: readonly Outcome[]): Outcome[] {
  const referenced = new Set(outcomes.flatMap((outcome) => outcome.referenced));
  return outcomes.map((outcome) => {
    const { file, diagnostics } = outcome.report;
    const isPiece = referenced.has(file) && diagnostics[0]?.code === 'not-openapi';
    return isPiece ? outcomeOf(fileReport(file, 'skipped')) : outcome;
  });
}
