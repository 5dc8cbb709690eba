import { useEffect, useMemo, useState } from 'preact/hooks';
import { draftOf, draftOfFile, draftOfPaste, withEdit, type Draft } from '../drafts/draft';
import type { Shelf } from '../drafts/shelf';
import { useDrafts } from '../drafts/use-drafts';
import { FIRST_EXAMPLE, type Example } from '../examples';
import type { Job } from '../job';
import { Header } from './header';
import { useOpening } from './opening';
import { Workspace } from './workspace';

interface Props {
  /** The document and the flags of the command that made the page. */
  given: Partial<Job>;
  shelf: Shelf;
}

export function App({ given, shelf }: Props) {
  const start: Example = useMemo(
    () => ({ ...FIRST_EXAMPLE, ...given, ...(given.source && { title: given.source.file }) }),
    [given],
  );
  const { draft, hasUnstoredEdits, change, forget } = useDrafts(shelf, () =>
    draftOf(start, { startedFrom: start.title, hasOwnSettings: true }),
  );
  const [openings, setOpenings] = useState(0);

  function open(next: (previous: Draft) => Draft): void {
    change(next);
    setOpenings((count) => count + 1);
  }

  function askToForget(): void {
    if (!confirm(`Delete your copy of ${draft.source.file} from this browser? This cannot be undone.`))
      return;
    forget();
    setOpenings((count) => count + 1);
  }

  const { openFile, dragging, refusal } = useOpening({
    onFile: (source) => open((previous) => draftOfFile(source, previous)),
    onPaste: (text) => open((previous) => draftOfPaste(text, previous)),
  });

  useEffect(() => void (document.title = `${draft.source.file} · oas-xform playground`), [draft.source.file]);

  return (
    <div class={dragging ? 'app dragging' : 'app'}>
      <Header
        given={given.source && start}
        drafts={shelf.listWith(draft)}
        current={draft}
        onOpen={(chosen) => open(() => chosen)}
        onFile={openFile}
      />
      {refusal && (
        <p class="refusal" role="alert">
          {refusal}
        </p>
      )}
      {hasUnstoredEdits && (
        <p class="refusal" role="alert">
          This browser will not store your edits: its storage is full or switched off. Save the input before
          you close the page, or delete documents that you no longer need.
        </p>
      )}
      {/* With a new key, the editors and the typed request start afresh. */}
      <Workspace
        key={openings}
        draft={draft}
        onSettings={(settings) => change((current) => ({ ...current, settings, hasOwnSettings: true }))}
        onEdit={(file, text) => change((current) => withEdit(current, file, text))}
        onReplace={(text) => change((previous) => draftOfPaste(text, previous))}
        onOpen={(job) => open(() => draftOf(job))}
        onForget={askToForget}
      />
    </div>
  );
}
