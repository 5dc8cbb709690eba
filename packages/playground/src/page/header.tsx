import { useRef } from 'preact/hooks';
import { StartChoice, type StartChoiceProps } from './start-choice';

interface Props extends StartChoiceProps {
  onFile(file: File): void;
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

export function Header({ onFile, ...choice }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header>
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M2 12h6c4 0 4-7 8-7h6M8 12h14M8 12c4 0 4 7 8 7h6" />
        </svg>
        oas-xform <span>playground</span>
      </h1>
      <p>Your text is kept only in this browser, and is sent nowhere.</p>
      <StartChoice {...choice} />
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
