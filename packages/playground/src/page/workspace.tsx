import type { Inspection } from 'oas-xform';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Draft } from '../drafts/draft';
import type { Destination, Place, Side } from '../editor/places';
import { filesIn, isDocument, type Job, type Settings, type Source } from '../job';
import { counterpartOf, nameOf, type Group } from '../routing/group';
import { RoutingPanel } from '../routing/panel';
import { asksForNothing, splits, withSplit } from '../settings';
import { useAnswer } from '../worker/client';
import { CommandBar } from './command-bar';
import { Editors } from './editors';
import { Decisions, Messages, messagesOf } from './messages';
import { SettingsBar } from './settings-bar';
import { useAtPause } from './typing';

interface Props {
  draft: Draft;
  onSettings(settings: Settings): void;
  onEdit(file: string, text: string): void;
  /** Another document has been pasted over all of this one. */
  onReplace(text: string): void;
  onOpen(job: Job): void;
  onForget(): void;
}

const isEmpty = ({ text }: Source): boolean => !/\S/.test(text);

function placeholderFor({ source, settings }: Job): string {
  if (isEmpty(source)) return 'The result will be here.';
  return asksForNothing(settings) ? 'Choose a tool or an encoding above.' : 'Converting…';
}

/** Most edits pass through broken YAML. The groups, and the request that was typed, wait for that to end. */
function useInspection(source: Source | undefined, { from, multiSegment }: Partial<Settings>) {
  // The groups depend on how the document is read, and not on what is written.
  const job = useMemo(
    () => source && { source, settings: { to: [], from, multiSegment } },
    [source, from, multiSegment],
  );
  const answer = useAnswer('inspect', job);
  const readable = useRef(answer);
  if (!answer.error) readable.current = answer;
  const { input, value } = readable.current;
  return { job: input, value, pending: answer.pending, isStale: Boolean(answer.error) };
}

/** Where a group is in one of the two documents. In the input of a split, it is one ordinary operation. */
const placeIn = (inspection: Inspection | undefined, group: Group): Place | undefined =>
  counterpartOf(group, inspection?.groups ?? [])?.overloads[0] ??
  inspection?.splittable.find((operation) => nameOf(operation) === nameOf(group));

/** One document, as it is edited and converted. */
export function Workspace({ draft, onSettings, onEdit, onReplace, onOpen, onForget }: Props) {
  const { source: typed, settings } = draft;
  const source = useAtPause(typed);
  const [chosenFile, setChosenFile] = useState<string>();
  const [destination, setDestination] = useState<Destination>();

  const job = useMemo(() => ({ source, settings }), [source, settings]);
  const answer = useAnswer('convert', isEmpty(source) || asksForNothing(settings) ? undefined : job);
  const conversion = { ...answer, pending: answer.pending || typed !== source };
  const { result, output: converted } = conversion.value ?? {};
  const input = useInspection(isEmpty(source) ? undefined : source, settings);
  const output = useInspection(converted, { multiSegment: settings.multiSegment });
  const messages = useMemo(
    () => messagesOf(result?.diagnostics ?? [], input.isStale ? [] : (input.value?.diagnostics ?? [])),
    [result, input.value, input.isStale],
  );

  const files = [...new Set([typed, converted ?? []].flat().flatMap(filesIn))];
  const file = typed.referenced && chosenFile && files.includes(chosenFile) ? chosenFile : typed.file;
  // The overloads of a split exist only in the output.
  const routedSide: Side = splits(settings) && output.value ? 'output' : 'input';
  const inspections = { input, output };
  const routed = inspections[routedSide];

  function reveal(side: Side, place: Place, focus = false): void {
    if (!files.includes(place.file)) return;
    setChosenFile(place.file);
    setDestination({ side, place, focus });
  }

  const goToLine = (place: Place): void => reveal('input', place, true);

  function placeOf(side: Side, group: Group): Place | undefined {
    if (side === routedSide) return group.overloads[0];
    const { value, pending, isStale } = inspections[side];
    return pending || isStale || conversion.pending ? undefined : placeIn(value, group);
  }

  function edit(text: string, isPastedOver: boolean): void {
    if (isPastedOver && !typed.referenced && isDocument(text)) onReplace(text);
    else onEdit(file, text);
  }

  return (
    <main aria-busy={conversion.pending || input.pending || output.pending}>
      <SettingsBar settings={settings} inspection={input.value} onChange={onSettings} />
      <Editors
        draft={draft}
        file={file}
        destination={destination}
        conversion={conversion}
        messages={messages}
        placeholder={placeholderFor(job)}
        onFile={setChosenFile}
        onEdit={edit}
        onReveal={goToLine}
        onForget={onForget}
      />
      {!asksForNothing(settings) && (
        <CommandBar job={{ source: typed, settings }} conversion={conversion} onOpen={onOpen} />
      )}
      <Decisions groups={result?.groups ?? []} />
      <Messages messages={messages} source={source} onReveal={goToLine} />
      {routed.job && routed.value && (
        <RoutingPanel
          key={draft.id}
          side={routedSide}
          job={routed.job}
          inspection={routed.value}
          isStale={routed.isStale}
          placeOf={placeOf}
          onReveal={reveal}
          onSplit={(by) => onSettings(withSplit(settings, [...new Set(settings.splitBy).add(by)]))}
        />
      )}
    </main>
  );
}
