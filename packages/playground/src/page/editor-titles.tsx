import type { Side } from '../editor/places';
import { filesIn, type Source } from '../job';
import type { Answer } from '../worker/client';
import type { Output } from '../worker/operations';
import { Switch } from './controls';

export interface View {
  /** A narrow window has room for one side. */
  side: Side;
  folded: boolean;
  wrapped: boolean;
}

interface Props {
  source: Source;
  file: string;
  conversion: Answer<'convert'>;
  view: View;
  onFile(file: string): void;
  onView(part: Partial<View>): void;
  onStep(direction: 'next' | 'previous'): void;
}

function summaryOf({ result: { groups, read }, changed }: Output<'convert'>): string {
  if (changed.length === 0) return 'nothing changed';
  if (groups.length === 0) return 'changed';
  const written = [...new Set(groups.map(({ to }) => to))].join(', ');
  const count = `${groups.length} ${groups.length === 1 ? 'group' : 'groups'}`;
  return `${count} from ${read.join(', ')} to ${written}`;
}

function FileChoice({ source, file, conversion, onFile }: Props) {
  const [files, changed] = [filesIn(source), conversion.value?.changed];
  return (
    <>
      <select aria-label="File" value={file} onChange={({ currentTarget }) => onFile(currentTarget.value)}>
        {files.map((name) => (
          <option value={name}>{changed?.includes(name) ? `${name} – changed` : name}</option>
        ))}
      </select>
      {changed && <small>{`${changed.length} of ${files.length} files changed`}</small>}
    </>
  );
}

/** The row above the editors. */
export function EditorTitles(props: Props) {
  const { source, file, conversion, view, onView, onStep } = props;
  const summary = conversion.pending ? 'converting…' : conversion.value && summaryOf(conversion.value);
  return (
    <div class="titles">
      <div class="file">
        <h2>Input {!source.referenced && <small>{file}</small>}</h2>
        {source.referenced && <FileChoice {...props} />}
      </div>
      <div class="sides" role="group" aria-label="Side to show">
        <button aria-pressed={view.side === 'input'} onClick={() => onView({ side: 'input' })}>
          Input
        </button>
        <button aria-pressed={view.side === 'output'} onClick={() => onView({ side: 'output' })}>
          Output
        </button>
      </div>
      <div class="tools">
        <h2>
          Output <small role="status">{summary}</small>
        </h2>
        <Switch label="Wrap" on={view.wrapped} onChange={(wrapped) => onView({ wrapped })} />
        <Switch label="Fold records" on={view.folded} onChange={(folded) => onView({ folded })} />
        <button
          aria-label="Previous change"
          title="Previous change (Shift+F7)"
          onClick={() => onStep('previous')}
        >
          ↑
        </button>
        <button aria-label="Next change" title="Next change (F7)" onClick={() => onStep('next')}>
          ↓
        </button>
      </div>
    </div>
  );
}
