// All that the page asks of the library.
import { convert, createMatcher, inspect, tools } from 'oas-xform';
import type { Diagnostic, Match, Matcher, Result, RouteRequest } from 'oas-xform';
import { changedFiles, type Job, type Settings, type Source } from '../job';
import { sampleRequest, type SampleQuestion } from './sample-request';

const filesOf = ({ file, referenced }: Source) => ({
  file,
  load: referenced && ((name: string) => (Object.hasOwn(referenced, name) ? referenced[name] : undefined)),
});

const readingOf = ({ source, settings: { from, multiSegment } }: Job) => ({
  ...filesOf(source),
  from,
  multiSegment,
});

const run = ({ source, settings }: Job): Result => convert(source.text, { ...settings, ...filesOf(source) });

function applied(source: Source, { text, files }: Result): Source {
  const changed = files.flatMap(({ file, text }) => (text === undefined ? [] : [[file, text] as const]));
  const referenced = source.referenced && { ...source.referenced, ...Object.fromEntries(changed) };
  return { file: source.file, text, referenced };
}

/** The settings that give the input back byte for byte, if any do. It is tried, not assumed. */
function wayBack({ source, result }: { source: Source; result: Result }): Settings | null {
  const converted = applied(source, result);
  const candidates: Settings[] = [{ to: [], undo: true }, { to: result.read }];
  const restores = (settings: Settings): boolean => {
    try {
      return changedFiles(source, applied(converted, run({ source: converted, settings }))).length === 0;
    } catch {
      // A way back that is refused is no way back.
      return false;
    }
  };
  return candidates.find(restores) ?? null;
}

let last: { key: string; matcher: Matcher } | undefined;

/** A request is routed at each keystroke, so the document is read only when it has changed. */
function matcherFor(job: Job): Matcher {
  const key = JSON.stringify(job);
  if (last?.key !== key) last = { key, matcher: createMatcher(job.source.text, readingOf(job)) };
  return last.matcher;
}

export interface Arrival {
  method: string;
  match: Match | undefined;
  reasons: string[];
}

function route({ job, request }: { job: Job; request: RouteRequest }): Arrival {
  const matcher = matcherFor(job);
  return {
    method: request.method.toUpperCase(),
    match: matcher.match(request),
    reasons: matcher.explain(request),
  };
}

export const operations = {
  tools: (): string[] => tools.map(({ name }) => name),
  convert: (job: Job) => {
    const result = run(job);
    const output = applied(job.source, result);
    return { result, output, changed: changedFiles(job.source, output) };
  },
  wayBack,
  inspect: (job: Job) => inspect(job.source.text, readingOf(job)),
  route,
  sample: (question: SampleQuestion & { job: Job }) => sampleRequest(matcherFor(question.job), question),
};

export type Name = keyof typeof operations;
export type Input<N extends Name> = Parameters<(typeof operations)[N]> extends [infer Given] ? Given : null;
export type Output<N extends Name> = ReturnType<(typeof operations)[N]>;

export interface Call {
  name: Name;
  input: unknown;
}

export type Reply<T> = { value: T; error?: undefined } | { value?: undefined; error: Diagnostic };
