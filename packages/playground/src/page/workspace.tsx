import { useMemo, useRef, useState } from 'preact/hooks';
import type { Destination, Place, Side } from '../editor/places';
import { asksForNothing, filesIn, withText, type Job, type Settings, type Source } from '../job';
import { RoutingPanel } from '../routing/panel';
import { useAnswer } from '../worker/client';
import { CommandBar } from './command-bar';
import { Editors } from './editors';
import { Messages, messagesOf } from './messages';
import { SettingsBar } from './settings-bar';
import { useAtPause } from './typing';

interface Props {
  opened: Source;
  settings: Settings;
  onSettings(settings: Settings): void;
  onOpen(job: Job): void;
}

const isEmpty = ({ text }: Source): boolean => !/\S/.test(text);

function placeholderFor({ source, settings }: Job): string {
  if (isEmpty(source)) return 'The result will be here.';
  return asksForNothing(settings) ? 'Choose a tool or an encoding above.' : 'Converting…';
}

/** One document, as it is edited and converted. */
export function Workspace({ opened, settings, onSettings, onOpen }: Props) {
  const [typed, setTyped] = useState(opened);
  const source = useAtPause(typed);
  const [file, setFile] = useState(opened.file);
  const [destination, setDestination] = useState<Destination>();

  const job = useMemo(() => ({ source, settings }), [source, settings]);
  // The groups depend on how the document is read, and not on what is written.
  const reading = useMemo(() => job, [source, settings.from, settings.multiSegment]);
  const conversion = useAnswer('convert', isEmpty(source) || asksForNothing(settings) ? undefined : job);
  const inspection = useAnswer('inspect', isEmpty(source) ? undefined : reading);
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
    () => messagesOf(conversion.value?.result.diagnostics ?? [], inspection.value?.diagnostics ?? []),
    [conversion.value, inspection.value],
  );

  function reveal(side: Side, place: Place, focus = false): void {
    if (!filesIn(source).includes(place.file)) return;
    setFile(place.file);
    setDestination({ side, place, focus });
  }

  const goToLine = (place: Place): void => reveal('input', place, true);

  return (
    <main aria-busy={typed !== source || conversion.pending || inspection.pending}>
      <SettingsBar settings={settings} versions={groups?.versions ?? []} onChange={onSettings} />
      <Editors
        source={typed}
        file={file}
        destination={destination}
        conversion={conversion}
        messages={messages}
        placeholder={placeholderFor(job)}
        onFile={setFile}
        onEdit={(text) => setTyped((before) => withText(before, file, text))}
        onReveal={goToLine}
      />
      {!asksForNothing(settings) && (
        <CommandBar job={job} file={file} conversion={conversion} onOpen={onOpen} />
      )}
      <Messages messages={messages} source={source} onReveal={goToLine} />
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
