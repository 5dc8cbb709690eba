import { useMemo, useRef, useState } from 'preact/hooks';
import type { Comparison } from '../editor/comparison';
import type { Place, Side } from '../editor/places';
import type { Job, Settings, Source } from '../job';
import { RoutingPanel } from '../routing/panel';
import { useAnswer } from '../worker/client';
import { CommandBar } from './command-bar';
import { Editors } from './editors';
import { Messages, messagesOf } from './messages';
import { SettingsBar } from './settings-bar';

interface Props {
  opened: Source;
  settings: Settings;
  onSettings(settings: Settings): void;
  onOpen(job: Job): void;
}

/** How long after the last keystroke a conversion starts. */
const PAUSE_MS = 200;

/** One document, as it is edited and converted. */
export function Workspace({ opened, settings, onSettings, onOpen }: Props) {
  const [source, setSource] = useState(opened);
  const [isTyping, setTyping] = useState(false);
  const comparison = useRef<Comparison | null>(null);
  const timer = useRef(0);

  const isEmpty = !/\S/.test(source.text);
  const job = useMemo(() => ({ source, settings }), [source, settings]);
  // The groups depend on how the document is read, and not on what is written.
  const reading = useMemo(() => job, [source, settings.from, settings.multiSegment]);
  const conversion = useAnswer('convert', isEmpty ? undefined : job);
  const inspection = useAnswer('inspect', isEmpty ? undefined : reading);
  // Most edits pass through broken YAML. The groups, and the request that was typed, wait for that to end.
  const readable = useRef(inspection);
  if (!inspection.error) readable.current = inspection;
  const { input: readableJob, value: groups } = readable.current;
  const output = conversion.value?.output;
  const converted = useAnswer(
    'inspect',
    useMemo(() => output && { source: output, settings: { to: [] } }, [output]),
  );
  const messages = useMemo(
    () =>
      messagesOf(
        conversion.error ? [conversion.error] : (conversion.value?.result.diagnostics ?? []),
        inspection.value?.diagnostics ?? [],
      ),
    [conversion.error, conversion.value, inspection.value],
  );

  function edit(text: string): void {
    setTyping(true);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      setSource({ ...opened, text });
      setTyping(false);
    }, PAUSE_MS);
  }

  function reveal(side: Side, place: Place, focus = false): void {
    if (place.file === source.file) comparison.current?.reveal(side, place, { focus });
  }

  return (
    <main aria-busy={isTyping || conversion.pending || inspection.pending}>
      <SettingsBar settings={settings} versions={groups?.versions ?? []} onChange={onSettings} />
      <Editors
        opened={opened}
        comparison={comparison}
        conversion={conversion}
        messages={messages}
        onEdit={edit}
      />
      <CommandBar job={job} conversion={conversion} onOpen={onOpen} />
      <Messages messages={messages} file={source.file} onReveal={(place) => reveal('input', place, true)} />
      {readableJob && groups && (
        <RoutingPanel
          job={readableJob}
          inspection={groups}
          converted={converted.pending ? undefined : converted.value}
          isStale={Boolean(inspection.error)}
          onReveal={reveal}
        />
      )}
    </main>
  );
}
