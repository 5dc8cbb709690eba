import type { Inspection } from 'oas-xform';
import { MULTI_SEGMENT_ENCODINGS, OVERLOAD_ENCODINGS } from '../encodings';
import type { Settings } from '../job';
import { isAboutSlashes, isForTool, splits, withSplit, withTool } from '../settings';
import { counted } from '../summary';
import { useAnswer } from '../worker/client';
import { Choice, Switch, type Option } from './controls';
import { MoreSettings } from './more-settings';

interface Props {
  settings: Settings;
  /** That of the input, for its versions and for what could be split. */
  inspection: Inspection | undefined;
  onChange(settings: Settings): void;
}

const described = (encodings: Record<string, string>): Option[] =>
  Object.entries(encodings).map(([value, words]) => ({ value, words }));

function splitOptions(splittable: Inspection['splittable']): Option[] {
  const all = splittable.map(({ by }) => by);
  return [...new Set(all)].map((value) => ({
    value,
    words: counted(all.filter((by) => by === value).length, 'operation'),
  }));
}

/** What becomes of overloads or slashes for which no encoding is chosen. */
function byDefault(settings: Settings): string {
  if (settings.undo) return 'as they were';
  return isForTool(settings) ? 'as the tool needs' : 'as they are';
}

export function SettingsBar({ settings, inspection, onChange }: Props) {
  const { versions = [], splittable = [] } = inspection ?? {};
  const tools = useAnswer('tools', null).value ?? [];
  const overloads = settings.to.findLast((name) => !isAboutSlashes(name));
  const slashes = settings.to.findLast(isAboutSlashes);
  const change = (part: Partial<Settings>): void => onChange({ ...settings, undo: undefined, ...part });
  const write = (...names: (string | undefined)[]): void =>
    change({ to: names.flatMap((name) => name ?? []) });
  return (
    <div class="settings" role="group" aria-label="Conversion">
      <Choice
        label="For a tool"
        unset={settings.separate ? 'any' : 'none'}
        value={settings.for}
        among={tools.map(({ name, language, isSeparable }) => ({
          value: name,
          group: language,
          words: settings.separate && !isSeparable ? 'merged only' : undefined,
        }))}
        onChange={(tool) => onChange(withTool(settings, { for: tool }))}
      />
      <Switch
        label="Keep overloads separate"
        on={settings.separate}
        onChange={(separate) => onChange(withTool(settings, { separate }))}
      />
      <Choice
        label="Overloads"
        unset={splits(settings) && !isForTool(settings) ? 'as fragments' : byDefault(settings)}
        value={overloads}
        among={described(OVERLOAD_ENCODINGS)}
        onChange={(name) => write(name, slashes)}
      />
      <Choice
        label="Slashes"
        unset={byDefault(settings)}
        value={slashes}
        among={described(MULTI_SEGMENT_ENCODINGS)}
        onChange={(name) => write(overloads, name)}
      />
      {(splittable.length > 0 || splits(settings)) && (
        <Choice
          label="Split by"
          unset="nothing"
          value={splits(settings) ? settings.splitBy?.join(', ') : undefined}
          among={splitOptions(splittable)}
          onChange={(by) => onChange(withSplit(settings, by?.split(', ')))}
        />
      )}
      {(versions.length > 0 || settings.pick !== undefined) && (
        <Choice
          label="Version"
          unset="all"
          value={settings.pick}
          among={versions}
          onChange={(pick) => change({ pick })}
        />
      )}
      <MoreSettings settings={settings} onChange={onChange} />
    </div>
  );
}
