import type { Result } from 'oas-xform';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { commandLine, flagsOf } from '../command-line';
import type { Job, Settings } from '../job';
import { answerTo, useAnswer, type Answer } from '../worker/client';
import { downloadDocument } from './download';

interface Props {
  /** With every edit so far. The conversion may be behind it. */
  job: Job;
  conversion: Answer<'convert'>;
  onOpen(job: Job): void;
}

/** Converts anew, so that the last keystroke is in the download. If that fails, the page is about to say why. */
async function downloadOutput(job: Job): Promise<void> {
  const { value } = await answerTo('convert', job);
  if (!value) return;
  const [{ file }, { format }] = [job.source, job.settings];
  const name = format ? `${file.replace(/\.(json|ya?ml)$/i, '')}.${format}` : file;
  downloadDocument({ ...value.output, file: name }, 'converted');
}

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

export function CommandBar({ job, conversion: { value, input, pending }, onOpen }: Props) {
  return (
    <div class="command-bar">
      <Command line={commandLine(job)} />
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
        <button class="primary" disabled={!value && !pending} onClick={() => void downloadOutput(job)}>
          {job.source.referenced ? 'Download all files' : 'Download'}
        </button>
      </div>
    </div>
  );
}
