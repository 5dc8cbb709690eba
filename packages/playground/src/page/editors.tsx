import type { Diagnostic, Result } from 'oas-xform';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Comparison } from '../editor/comparison';
import type { Side } from '../editor/places';
import type { Source } from '../job';
import type { Answer } from '../worker/client';
import { Switch } from './controls';

interface Props {
  opened: Source;
  /** Filled in here, for others to reveal a place with. */
  comparison: { current: Comparison | null };
  conversion: Answer<'convert'>;
  messages: readonly Diagnostic[];
  onEdit(text: string): void;
}

function summaryOf({ changed, groups, read }: Result): string {
  if (!changed) return 'nothing changed';
  if (groups.length === 0) return 'changed';
  const written = [...new Set(groups.map(({ to }) => to))].join(', ');
  return `${groups.length} ${groups.length === 1 ? 'group' : 'groups'} from ${read.join(', ')} to ${written}`;
}

function NoOutput({ conversion: { error, pending } }: Pick<Props, 'conversion'>) {
  if (!error) return <p class="no-output">{pending ? 'Converting…' : 'The result will be here.'}</p>;
  return (
    <p class="no-output">
      <b>This document cannot be converted.</b>
      The message below says why, and leads to the line.
    </p>
  );
}

export function Editors({ opened, comparison, conversion, messages, onEdit }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const [folded, setFolded] = useState(true);
  const [wrapped, setWrapped] = useState(false);
  // A narrow window has room for one side.
  const [side, setSide] = useState<Side>('input');
  const result = conversion.value?.result;

  useLayoutEffect(() => {
    const editors = parent.current && new Comparison(parent.current, opened.text, onEdit, setSide);
    comparison.current = editors;
    return () => editors?.destroy();
  }, []);
  // After an error the last output stays, hidden, so that the lines of the input do not jump.
  useLayoutEffect(() => result && comparison.current?.showOutput(result.text), [result]);
  useLayoutEffect(() => comparison.current?.setFolding(folded), [folded]);
  useLayoutEffect(() => comparison.current?.setWrapping(wrapped), [wrapped]);
  useEffect(
    () => comparison.current?.showDiagnostics(messages.filter(({ file }) => file === opened.file)),
    [messages],
  );

  return (
    <section class={`editors shows-${side} ${result ? '' : 'without-output'}`} aria-label="Input and output">
      <div class="titles">
        <div class="sides" role="group" aria-label="Side to show">
          <button aria-pressed={side === 'input'} onClick={() => setSide('input')}>
            Input
          </button>
          <button aria-pressed={side === 'output'} onClick={() => setSide('output')}>
            Output
          </button>
        </div>
        <h2>
          Input <small>{opened.file}</small>
        </h2>
        <div>
          <h2>
            Output{' '}
            <small role="status">{conversion.pending ? 'converting…' : result && summaryOf(result)}</small>
          </h2>
          <Switch label="Wrap" on={wrapped} onChange={setWrapped} />
          <Switch label="Fold records" on={folded} onChange={setFolded} />
          <button
            aria-label="Previous change"
            title="Previous change (Shift+F7)"
            onClick={() => comparison.current?.goToChange('previous', side)}
          >
            ↑
          </button>
          <button
            aria-label="Next change"
            title="Next change (F7)"
            onClick={() => comparison.current?.goToChange('next', side)}
          >
            ↓
          </button>
        </div>
      </div>
      <div class="comparison" ref={parent} />
      {!result && <NoOutput conversion={conversion} />}
    </section>
  );
}
