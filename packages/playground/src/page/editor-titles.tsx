import { editedFiles, isEdited, type Draft } from '../drafts/draft';
import type { Side } from '../editor/places';
import { filesIn } from '../job';
import { summaryOf } from '../summary';
import type { Answer } from '../worker/client';
import { Switch } from './controls';
import { downloadDocument } from './download';

export interface View {
  /** A narrow window has room for one side. */
  side: Side;
  folded: boolean;
  wrapped: boolean;
}

interface Props {
  draft: Draft;
  file: string;
  conversion: Answer<'convert'>;
  view: View;
  onFile(file: string): void;
  onView(part: Partial<View>): void;
  onStep(direction: 'next' | 'previous'): void;
  onForget(): void;
}

function statusOf({ pending, value }: Answer<'convert'>): string | undefined {
  if (pending) return 'converting…';
  if (!value) return undefined;
  return value.changed.length === 0 ? 'nothing changed' : summaryOf(value.result.groups) || 'changed';
}

function FileChoice({ draft, file, conversion: { value }, onFile }: Props) {
  const [before, after] = [filesIn(draft.source), filesIn(value?.output ?? draft.source)];
  const [edited, converted] = [editedFiles(draft), value?.changed ?? []];
  const fateOf = (name: string): string =>
    !before.includes(name) ? 'added' : after.includes(name) ? 'converted' : 'removed';
  const files = [...new Set([...before, ...after])].map((name) => ({
    name,
    marks: [
      ...(edited.includes(name) ? ['edited'] : []),
      ...(converted.includes(name) ? [fateOf(name)] : []),
    ],
  }));
  return (
    <>
      <select aria-label="File" value={file} onChange={({ currentTarget }) => onFile(currentTarget.value)}>
        {files.map(({ name, marks }) => (
          <option value={name}>{marks.length > 0 ? `${name} – ${marks.join(', ')}` : name}</option>
        ))}
      </select>
      <small>{`${files.filter(({ marks }) => marks.length > 0).length} of ${files.length} files changed`}</small>
    </>
  );
}

/** The row above the editors. */
export function EditorTitles(props: Props) {
  const { draft, file, conversion, view, onView, onStep, onForget } = props;
  const { source } = draft;
  const summary = statusOf(conversion);
  return (
    <div class="titles">
      <div class="file">
        <h2>Input</h2>
        {source.referenced ? <FileChoice {...props} /> : <small>{file}</small>}
        {isEdited(draft) && (
          <span class="own">
            <button
              title="Download the input, with your edits"
              onClick={() => downloadDocument(source, 'input')}
            >
              Save input
            </button>
            <button title="Delete your copy from this browser" onClick={onForget}>
              Delete…
            </button>
          </span>
        )}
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
        <h2>Output</h2>
        <small role="status" title={summary}>
          {summary}
        </small>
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
