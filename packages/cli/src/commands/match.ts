import { routing } from '@oas-xform/core';
import type { CommandModule } from 'yargs';
import { usageError } from '../failure';
import { openDocument, settingsFor } from '../routing/open-document';
import { warningsOf } from '../routing/read-routes';
import { fileOf, ROUTING_FLAGS, type RoutingFlags } from '../routing/shared-flags';
import { versionAdvice, type DocumentMatcher } from '../routing/match/missed-version';
import { requestFromFlags } from '../routing/match/request-from-flags';
import { answerLines, NO_MATCH } from '../routing/match/request-file';
import { printable, printDiagnostics } from '../terminal/diagnostics';
import { print } from '../terminal/output';

interface Flags extends RoutingFlags {
  spec: string;
  method: string | undefined;
  url: string | undefined;
  header: string[] | undefined;
  body: string | undefined;
  json: boolean | undefined;
  requests: string | undefined;
}

async function openMatcher(flags: Flags): Promise<DocumentMatcher> {
  const document = await openDocument(fileOf(flags.spec), flags, await settingsFor(flags));
  const matcher = routing.matcherOf(document);
  printDiagnostics(warningsOf(document));
  let versions: readonly string[] | undefined;
  return { ...matcher, versions: () => (versions ??= document.versions()) };
}

function answer(matcher: DocumentMatcher, request: routing.RouteRequest, json: boolean): number {
  const match = matcher.match(request);
  const reasons = matcher.explain(request);
  const explanation = reasons.concat(versionAdvice(matcher, reasons) ?? []);
  const details = Object.entries(match?.pathParams ?? {}).map(([name, value]) => `${name} = ${value}`);
  const lines = [
    match ? `${match.operationId}  ${request.method.toUpperCase()} ${match.path}` : 'no match',
    ...[...details, ...explanation].map((line) => `  ${line}`),
  ];
  const text = json
    ? JSON.stringify({ ...(match ?? NO_MATCH), explanation })
    : lines.map(printable).join('\n');
  print(`${text}\n`);
  return match ? 0 : 1;
}

export const matchCommand: CommandModule<object, Flags> = {
  command: 'match <spec> [method] [url]',
  describe: 'Say which operation a request reaches, and why',
  builder: (yargs) =>
    yargs
      .positional('spec', { type: 'string', demandOption: true, describe: 'The document, or -' })
      .nargs('spec', 1)
      .positional('method', { type: 'string', describe: 'Such as GET' })
      .positional('url', { type: 'string', describe: 'Relative to the server, or a full URL' })
      .option('header', {
        alias: 'H',
        type: 'string',
        array: true,
        nargs: 1,
        describe: "A header of the request, as 'NAME: VALUE'",
      })
      .option('body', {
        type: 'string',
        nargs: 1,
        describe: "The request's BODY: JSON, or a URL-encoded form",
      })
      .option('json', { type: 'boolean', describe: 'Print the answer as JSON' })
      .option('requests', {
        type: 'string',
        nargs: 1,
        conflicts: ['method', 'header', 'body'],
        describe: 'Answer each line of the JSON Lines in FILE, or in -',
      })
      .options(ROUTING_FLAGS)
      .example("$0 match s3.yaml GET '/photos?acl'", '')
      .example('$0 match api.yaml --requests requests.jsonl', ''),
  async handler(flags) {
    const { spec, method, url, header = [], body, json = false, requests } = flags;
    if (requests !== undefined) {
      if (spec === '-' && requests === '-')
        throw usageError('the document and the requests cannot both be standard input', 'give one as a file');
      process.exitCode = await answerLines(await openMatcher(flags), fileOf(requests));
    } else if (method !== undefined && url !== undefined) {
      const request = requestFromFlags(method, url, header, body);
      process.exitCode = answer(await openMatcher(flags), request, json);
    } else {
      throw usageError(
        'there is no request to match',
        'give a method and a URL, as in GET /pets, or --requests FILE',
      );
    }
  },
};
