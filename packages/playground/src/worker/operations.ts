// All that the page asks of the library.
import { convert, createMatcher, inspect, tools } from 'oas-xform';
import type { Diagnostic, Matcher, Result, RouteRequest } from 'oas-xform';
import { changedFiles, type Job, type Settings, type Source } from '../job';
import type { Arrival, Wanted } from '../routing/group';
import { textOfRequest, type RequestText } from '../routing/request-text';

const filesOf = ({ file, referenced }: Source) => ({
  file,
  load: referenced && ((name: string) => (Object.hasOwn(referenced, name) ? referenced[name] : undefined)),
});

const readingOf = ({ source, settings: { from, multiSegment } }: Job) => ({
  ...filesOf(source),
  from,
  multiSegment,
});

/** As under `-o DIR`, a document of several files stays one of several files. */
const rights = { mayWrite: () => true, isShared: () => false };

const run = ({ source, settings }: Job): Result =>
  convert(source.text, { ...settings, ...filesOf(source), ...(source.referenced && { rights }) });

function applied(source: Source, result: Result): Source {
  const referenced = new Map(Object.entries(source.referenced ?? {}));
  for (const { file, text, fate } of result.files) {
    if (fate === 'removed') referenced.delete(file);
    else if (text !== undefined) referenced.set(file, text);
  }
  return {
    file: source.file,
    text: result.text,
    referenced: source.referenced && Object.fromEntries(referenced),
  };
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

function route({ job, request }: { job: Job; request: RouteRequest }): Arrival {
  const matcher = matcherFor(job);
  return {
    method: request.method.toUpperCase(),
    match: matcher.match(request),
    reasons: matcher.explain(request),
    rewritten: matcher.rewrite(request),
  };
}

/** A request for the first of some operations that the document still has. */
function sample({ job, wanted }: { job: Job; wanted: readonly Wanted[] }): RequestText {
  const matcher = matcherFor(job);
  return textOfRequest(wanted.map((each) => matcher.sample(each)).find(Boolean));
}

/** The library takes a file that it is not given for one that does not exist. It may well exist on the user's disk. */
function withPageWording<T extends { diagnostics: readonly Diagnostic[] }>(answer: T): T {
  const reworded = (diagnostic: Diagnostic): Diagnostic => ({
    ...diagnostic,
    cause: diagnostic.cause.replace('does not exist', 'this page does not hold'),
    hint: 'correct the name, or save your edits and make the page again with oas-xform playground',
  });
  const diagnostics = answer.diagnostics.map((each) =>
    each.code === 'missing-file' ? reworded(each) : each,
  );
  return { ...answer, diagnostics };
}

export const operations = {
  tools: () =>
    tools.map(({ name, language, separate }) => ({
      name,
      language,
      isSeparable: typeof separate === 'object' ? separate.refused === undefined : Boolean(separate),
    })),
  convert: (job: Job) => {
    const result = withPageWording(run(job));
    const output = applied(job.source, result);
    return { result, output, changed: changedFiles(job.source, output) };
  },
  wayBack,
  inspect: (job: Job) => withPageWording(inspect(job.source.text, readingOf(job))),
  route,
  sample,
};

export type Name = keyof typeof operations;
export type Input<N extends Name> = Parameters<(typeof operations)[N]> extends [infer Given] ? Given : null;
export type Output<N extends Name> = ReturnType<(typeof operations)[N]>;

export interface Call {
  name: Name;
  input: unknown;
}

export type Reply<T> = { value: T; error?: undefined } | { value?: undefined; error: Diagnostic };
