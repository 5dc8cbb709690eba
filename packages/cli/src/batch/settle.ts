import { ConversionError, startOf } from '@oas-xform/core';
import { realFile, shown } from '../files/paths';
import type { Sources } from '../files/sources';
import { recover } from '../files/staging';
import { commit } from './delivery';
import { outcomeOf, spoiled, type Outcome, type Output } from './outcome';
import { fileReport } from './report';

function clash(a: Output, b: Output): boolean {
  if (a.file !== b.file) return true;
  return a.changed && b.changed && Buffer.compare(a.content ?? Buffer.of(), b.content ?? Buffer.of()) !== 0;
}

const conflict = (file: string, other: string, target: string): ConversionError =>
  new ConversionError(startOf(file), {
    code: 'shared-file',
    cause: `this document and ${shown(other)} each need a different ${shown(target)}`,
    hint: 'convert them one after the other, or into folders of their own',
  });

/** Gives the input, if any, whose own task writes a target, in this shard or another. */
type OwnerOf = (target: string) => string | undefined;

/** What the specifications so far have written, so that each file is written once. */
class Claims {
  private readonly byTarget = new Map<string, { output: Output; root: string }>();

  constructor(private readonly ownerOf: OwnerOf) {}

  /** What is left for a specification to write. Throws if it needs a file to be otherwise than an earlier one. */
  leftFor({ report: { file: root }, pending }: Outcome): Output[] {
    return pending.filter((output) => {
      const earlier = this.byTarget.get(output.target);
      if (earlier && clash(earlier.output, output)) throw conflict(root, earlier.root, output.target);
      const owner = this.ownerOf(output.target);
      if (owner !== undefined && owner !== output.file) throw conflict(root, owner, output.target);
      const isLeftToOwner = owner !== undefined && owner !== root;
      return output.changed ? !earlier?.output.changed : !earlier && !isLeftToOwner;
    });
  }

  add({ report: { file: root } }: Outcome, outputs: readonly Output[]): void {
    for (const output of outputs) this.byTarget.set(output.target, { output, root });
  }
}

/** Hands what the tasks left pending to `finish`, a specification at a time. One that fails does not stop the others. */
export function settle(
  outcomes: readonly Outcome[],
  ownerOf: OwnerOf,
  finish: (outcome: Outcome) => Outcome,
): Outcome[] {
  const claims = new Claims(ownerOf);
  return outcomes.map((outcome) => {
    try {
      const pending = claims.leftFor(outcome);
      const finished = finish({ ...outcome, pending });
      if (finished.report.status !== 'failed') claims.add(outcome, pending);
      return finished;
    } catch (error) {
      return spoiled(outcome, error);
    }
  });
}

/** Writes all that is pending, or throws and writes nothing: code is wrong without its documents, and they without it. */
export function settleTogether(outcomes: readonly Outcome[], ownerOf: OwnerOf, sources: Sources): Outcome[] {
  const claims = new Claims(ownerOf);
  const bySpecification = outcomes.map((outcome) => {
    const outputs = claims.leftFor(outcome);
    claims.add(outcome, outputs);
    return outputs;
  });
  // With the first document last, the journal lies where the next run looks for one.
  const outputs = bySpecification.toReversed().flat();
  recover(outputs.map(({ target }) => realFile(target)));
  commit(outputs, sources);
  return outcomes.map((outcome) => ({ ...outcome, pending: [] }));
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
