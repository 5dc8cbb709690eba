import type { Diagnostic } from 'oas-xform';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Draft } from '../drafts/draft';
import { Comparison } from '../editor/comparison';
import type { Destination, Place } from '../editor/places';
import { textOf } from '../job';
import type { Answer } from '../worker/client';
import { EditorTitles, type View } from './editor-titles';
import { Failure } from './messages';

interface Props {
  draft: Draft;
  /** The one of its files to show. */
  file: string;
  /** Each new one is gone to, once. */
  destination: Destination | undefined;
  conversion: Answer<'convert'>;
  messages: readonly Diagnostic[];
  /** What stands in the place of the output while there is neither that nor an error. */
  placeholder: string;
  onFile(file: string): void;
  onEdit(text: string, isPastedOver: boolean): void;
  onForget(): void;
  onReveal(place: Place): void;
}

export function Editors(props: Props) {
  const { draft, file, destination, conversion, messages, placeholder, onReveal } = props;
  const { source } = draft;
  const { value, error } = conversion;
  const parent = useRef<HTMLDivElement>(null);
  const comparison = useRef<Comparison | null>(null);
  const [view, setView] = useState<View>({ side: 'input', folded: true, wrapped: false });
  const changeView = (part: Partial<View>): void => setView((before) => ({ ...before, ...part }));

  const latest = useRef(props);
  latest.current = props;
  // The root keeps its editors, and with them the cursor, when a paste gives it another name.
  const slot = file === source.file ? '' : file;

  // Each file gets new editors, which the effects below then bring up to date.
  useLayoutEffect(() => {
    const editors =
      parent.current &&
      new Comparison(parent.current, slot, textOf(source, file), {
        onEdit: (text, isPastedOver) => latest.current.onEdit(text, isPastedOver),
        onReveal: (side) => changeView({ side }),
      });
    comparison.current = editors;
    return () => editors?.destroy();
  }, [slot]);
  useLayoutEffect(() => comparison.current?.setFolding(view.folded), [slot, view.folded]);
  useLayoutEffect(() => comparison.current?.setWrapping(view.wrapped), [slot, view.wrapped]);
  // After an error the last output stays, hidden, so that the lines of the input do not jump.
  useLayoutEffect(
    () => value && comparison.current?.showOutput(textOf(value.output, slot || value.output.file)),
    [slot, value],
  );
  useLayoutEffect(() => {
    const all = error ? [error, ...messages] : messages;
    comparison.current?.showDiagnostics(all.filter((message) => message.file === file));
  }, [slot, error, messages]);
  useLayoutEffect(() => destination && comparison.current?.reveal(destination), [destination]);

  return (
    <section
      class={`editors shows-${view.side} ${value ? '' : 'without-output'}`}
      aria-label="Input and output"
    >
      <EditorTitles
        {...props}
        view={view}
        onView={changeView}
        onStep={(direction) => comparison.current?.goToChange(direction, view.side)}
      />
      <div class="comparison" ref={parent} />
      {!value && (
        <div class="no-output">
          {error ? <Failure message={error} source={source} onReveal={onReveal} /> : placeholder}
        </div>
      )}
    </section>
  );
}
