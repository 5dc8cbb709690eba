import { draftOf, isEdited, isOwn, type Draft } from '../drafts/draft';
import { EXAMPLES, type Example } from '../examples';
import { USUAL_SETTINGS } from '../settings';

export interface StartChoiceProps {
  /** The document that the page came with, if any. */
  given: Example | undefined;
  /** The user's own documents. */
  drafts: readonly Draft[];
  current: Draft;
  onOpen(draft: Draft): void;
}

const EMPTY: Example = {
  title: 'an empty document',
  source: { file: 'api.yaml', text: '' },
  settings: USUAL_SETTINGS,
};

function titleOf(draft: Draft): string {
  const isToday = new Date(draft.time).toDateString() === new Date().toDateString();
  const time = new Date(draft.time).toLocaleString(undefined, {
    ...(!isToday && { dateStyle: 'short' }),
    timeStyle: 'short',
  });
  return `${draft.source.file} – ${isEdited(draft) ? 'edited' : 'opened'} ${time}`;
}

/** The list of all that can be opened. An example always opens as it was shipped, and its edits are listed apart. */
export function StartChoice({ given, drafts, current, onOpen }: StartChoiceProps) {
  const groups = Object.entries({ ...(given && { 'With this page': [given] }), New: [EMPTY], ...EXAMPLES });

  function choose(value: string): void {
    const example = groups.flatMap(([, each]) => each).find(({ title }) => title === value);
    const chosen = example
      ? draftOf(example, { startedFrom: example.title, hasOwnSettings: example === given })
      : drafts.find(({ id }) => id === value);
    if (chosen) onOpen(chosen);
  }

  return (
    <label>
      Start from
      <select
        value={isOwn(current) ? current.id : current.startedFrom}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {drafts.length > 0 && (
          <optgroup label="Yours">
            {drafts.map((draft) => (
              <option key={draft.id} value={draft.id}>
                {titleOf(draft)}
              </option>
            ))}
          </optgroup>
        )}
        {groups.map(([heading, examples]) => (
          <optgroup key={heading} label={heading}>
            {examples.map(({ title }) => (
              <option value={title}>{title}</option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}
