import { routing } from '@oas-xform/core';
import { hasError, judged, making, STDOUT, type Outcome } from '../batch/outcome';
import { fileReport } from '../batch/report';
import { reserveForCompiler } from '../compiler-memory';
import type { DocumentOptions } from '../config/config';
import { loadSettings } from '../config/settings';
import { usageError } from '../failure';
import { absolute, realFile } from '../files/paths';
import type { Reading } from '../files/sources';
import { openDocument } from './open-document';
import { warningsOf } from './read-routes';

export interface RouterFileOptions extends Pick<DocumentOptions, 'from' | 'multiSegment' | 'trailingSlash'> {
  /** The file to write. Without it, the result is for standard output. */
  out?: string | undefined;
  strict?: boolean | undefined;
  config?: string | undefined;
}

/** What the type and the table row of one operation take from the heap while the router is generated. */
const BYTES_PER_OPERATION = 3000;

/** Generates the router of a document in memory, and counts the operations that it routes to. */
export async function routerFor(
  file: string,
  { out, strict, config, ...options }: RouterFileOptions,
  reading: Reading,
): Promise<{ outcome: Outcome; operations: number }> {
  const target = out === undefined ? STDOUT : absolute(out);
  if (realFile(target) === realFile(file))
    throw usageError('the router would overwrite the document', 'name a .ts file, as in -o router.ts');

  const document = await openDocument(file, options, await loadSettings(options, config), reading);
  const table = routing.routingTable(document);
  routing.warnOfSharedHandlers(document);
  const diagnostics = judged(warningsOf(document), strict);
  const report = fileReport(file, hasError(diagnostics) ? 'failed' : 'unchanged', diagnostics);
  const targets = table.routes.flatMap((route) => route.targets);
  reserveForCompiler(targets.length * BYTES_PER_OPERATION);
  // ts-morph holds the TypeScript compiler, which takes longer to load than most conversions take to run.
  const { asJavaScript, generateRouter } = await import('./generate-router/generate');
  const code = (): string =>
    /\.[cm]?js$/.test(target)
      ? asJavaScript(generateRouter(table), target.endsWith('.cjs'))
      : generateRouter(table);
  const ids = new Set(targets.map(({ operationId }) => operationId));
  return {
    outcome: making({ ...report, ...reading.files }, target, () => Buffer.from(code())),
    operations: ids.size,
  };
}
