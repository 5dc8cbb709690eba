import { useRef } from 'preact/hooks';
import { EXAMPLES } from '../examples';
import type { Job, Source } from '../job';

interface Props {
  start: Job;
  current: Source;
  onOpen(job: Job): void;
  onFile(file: File): void;
}

const EMPTY = {
  title: 'an empty document',
  source: { file: 'api.yaml', text: '' },
  settings: { to: ['discriminator'] },
};

/** The examples, after the document that the page came with, so that there is a way back to that. */
function choicesFor(start: Job): [heading: string, jobs: (Job & { title: string })[]][] {
  const isExample = Object.values(EXAMPLES).some((each) =>
    each.some(({ source }) => source === start.source),
  );
  const own = isExample ? [EMPTY] : [{ ...start, title: start.source.file }, EMPTY];
  return [['Your own', own], ...Object.entries(EXAMPLES)];
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

export function Header({ start, current, onOpen, onFile }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const choices = choicesFor(start);
  const jobs = choices.flatMap(([, each]) => each);
  const chosen = jobs.find(({ source }) => source === current);
  return (
    <header>
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M2 12h6c4 0 4-7 8-7h6M8 12h14M8 12c4 0 4 7 8 7h6" />
        </svg>
        oas-xform <span>playground</span>
      </h1>
      <p>Runs in this page. Your document goes nowhere.</p>
      <label>
        Start from
        <select
          value={chosen?.title ?? ''}
          onChange={({ currentTarget }) =>
            onOpen(jobs.find(({ title }) => title === currentTarget.value) ?? EMPTY)
          }
        >
          {!chosen && <option value="">an example…</option>}
          {choices.map(([heading, each]) => (
            <optgroup label={heading}>
              {each.map(({ title }) => (
                <option value={title}>{title}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      <button onClick={() => picker.current?.click()} title="Or drop a file on the page, or paste a document">
        Open a file…
      </button>
      <input
        type="file"
        hidden
        ref={picker}
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) onFile(file);
          // Otherwise the same file could not be opened again.
          currentTarget.value = '';
        }}
      />
      <button onClick={switchTheme} aria-label="Switch between light and dark" title="Light or dark">
        ◐
      </button>
    </header>
  );
}
