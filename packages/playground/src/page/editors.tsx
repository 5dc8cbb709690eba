import type { Diagnostic } from 'oas-xform';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Comparison } from '../editor/comparison';
import type { Destination, Place } from '../editor/places';
import { textOf, type Source } from '../job';
import type { Answer } from '../worker/client';
import { EditorTitles, type View } from './editor-titles';
import { Failure } from './messages';

interface Props {
  /** With every edit so far. */
  source: Source;
  /** The one of its files to show. */
  file: string;
  /** Each new one is gone to, once. */
  destination: Destination | undefined;
  conversion: Answer<'convert'>;
  messages: readonly Diagnostic[];
  /** What stands in the place of the output while there is neither that nor an error. */
  placeholder: string;
  onFile(file: string): void;
  onEdit(text: string): void;
  onReveal(place: Place): void;
}

export function Editors(props: Props) {
  const { source, file, destination, conversion, messages, placeholder, onEdit, onReveal } = props;
  const { value, error } = conversion;
  const parent = useRef<HTMLDivElement>(null);
  const comparison = useRef<Comparison | null>(null);
  const [view, setView] = useState<View>({ side: 'input', folded: true, wrapped: false });
  const changeView = (part: Partial<View>): void => setView((before) => ({ ...before, ...part }));

  // Each file gets new editors, which the effects below then bring up to date.
  useLayoutEffect(() => {
    const editors =
      parent.current &&
      new Comparison(parent.current, textOf(source, file), onEdit, (side) => changeView({ side }));
    comparison.current = editors;
    return () => editors?.destroy();
  }, [file]);
  useLayoutEffect(() => comparison.current?.setFolding(view.folded), [file, view.folded]);
  useLayoutEffect(() => comparison.current?.setWrapping(view.wrapped), [file, view.wrapped]);
  // After an error the last output stays, hidden, so that the lines of the input do not jump.
  useLayoutEffect(() => value && comparison.current?.showOutput(textOf(value.output, file)), [file, value]);
  useEffect(() => {
    const all = error ? [error, ...messages] : messages;
    comparison.current?.showDiagnostics(all.filter((message) => message.file === file));
  }, [file, error, messages]);
  useEffect(() => destination && comparison.current?.reveal(destination), [destination]);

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
