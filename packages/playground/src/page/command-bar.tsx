import type { Result } from 'oas-xform';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { commandLine, flagsOf } from '../command-line';
import { textOf, type Job, type Settings, type Source } from '../job';
import { useAnswer, type Answer } from '../worker/client';

interface Props {
  job: Job;
  /** The one in the editors. */
  file: string;
  conversion: Answer<'convert'>;
  onOpen(job: Job): void;
}

function download(file: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.split('/').at(-1) }).click();
  URL.revokeObjectURL(href);
}

const nameOf = ({ file }: Source, { format }: Settings): string =>
  format ? `${file.replace(/\.(json|ya?ml)$/i, '')}.${format}` : file;

function whyNotExact({ strip, pick, format, fragmentStyle }: Settings, { read }: Result): string {
  if (pick !== undefined) return 'the other versions are gone';
  if (read.includes('repeated')) return 'repeated keys come back with labels';
  if (strip) return 'the records are left out';
  if (format) return 'the format is another';
  return fragmentStyle ? 'the fragments are rewritten' : 'converting back gives other bytes';
}

function Command({ line }: { line: string }) {
  const code = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);
  useEffect(() => setCopied(false), [line]);
  // Where the browser keeps its clipboard closed, the command is selected, ready to copy by hand.
  const select = (): void => void (code.current && getSelection()?.selectAllChildren(code.current));
  const copy = (): void => void navigator.clipboard.writeText(line).then(() => setCopied(true), select);
  return (
    <div class="command">
      <code ref={code}>
        {/* A line would otherwise break at the dashes of a flag. */}
        {line.split(/( )/).map((word) => (word === ' ' ? word : <span>{word}</span>))}
      </code>
      <button onClick={'clipboard' in navigator ? copy : select}>{copied ? 'Copied' : 'Copy'}</button>
    </div>
  );
}

function WayBack({ job, result, onTry }: { job: Job; result: Result; onTry(settings: Settings): void }) {
  const { value, pending } = useAnswer(
    'wayBack',
    useMemo(() => ({ source: job.source, result }), [result]),
  );
  if (pending) return <p class="way-back quiet">Trying the way back…</p>;
  if (!value)
    return <p class="way-back inexact">The way back is not exact: {whyNotExact(job.settings, result)}.</p>;
  return (
    <p class="way-back exact">
      The way back is exact:{' '}
      <button
        class="link"
        title="Make the output the input, and convert it back"
        onClick={() => onTry(value)}
      >
        {flagsOf(value).join(' ')}
      </button>{' '}
      gives the same bytes.
    </p>
  );
}

export function CommandBar({ job, file, conversion: { value, input, pending }, onOpen }: Props) {
  const name = file === job.source.file ? nameOf(job.source, job.settings) : file;
  return (
    <div class="command-bar">
      <Command line={commandLine(job, value?.changed)} />
      <div>
        <div role="status">
          {value?.result.changed && input && !pending && (
            <WayBack
              job={input}
              result={value.result}
              onTry={(settings) => onOpen({ source: value.output, settings })}
            />
          )}
        </div>
        <button
          class="primary"
          disabled={!value || pending}
          onClick={() => value && download(name, textOf(value.output, file))}
        >
          {job.source.referenced ? 'Download this file' : 'Download'}
        </button>
      </div>
    </div>
  );
}
