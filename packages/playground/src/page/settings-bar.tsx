import { MULTI_SEGMENT_ENCODINGS, OVERLOAD_ENCODINGS } from '../encodings';
import type { Settings } from '../job';
import { useAnswer } from '../worker/client';
import { Choice } from './controls';
import { MoreSettings } from './more-settings';

interface Props {
  settings: Settings;
  /** Those of the document, for `--pick`. */
  versions: readonly string[];
  onChange(settings: Settings): void;
}

const isAboutSlashes = (name: string): boolean => name in MULTI_SEGMENT_ENCODINGS || name === 'multi-segment';

export function SettingsBar({ settings, versions, onChange }: Props) {
  const tools = useAnswer('tools', null).value ?? [];
  const overloads = settings.to.findLast((name) => !isAboutSlashes(name));
  const slashes = settings.to.findLast(isAboutSlashes);
  const unset = settings.for ? 'as the tool needs' : 'as they are';
  const change = (part: Partial<Settings>): void => onChange({ ...settings, undo: undefined, ...part });
  const write = (...names: (string | undefined)[]): void =>
    change({ to: names.flatMap((name) => name ?? []) });
  return (
    <div class="settings" role="group" aria-label="Conversion">
      <Choice
        label="For a tool"
        unset="none"
        value={settings.for}
        among={tools}
        onChange={(tool) => change({ for: tool, to: tool ? [] : ['discriminator'] })}
      />
      <Choice<string>
        label="Overloads"
        unset={unset}
        value={overloads}
        among={OVERLOAD_ENCODINGS}
        onChange={(name) => write(name, slashes)}
      />
      <Choice<string>
        label="Slashes"
        unset={unset}
        value={slashes}
        among={MULTI_SEGMENT_ENCODINGS}
        onChange={(name) => write(overloads, name)}
      />
      {(versions.length > 0 || settings.pick !== undefined) && (
        <Choice
          label="Version"
          unset="all"
          value={settings.pick}
          among={versions}
          onChange={(pick) => change({ pick })}
        />
      )}
      <MoreSettings
        settings={settings}
        onChange={change}
        onUndo={(undo) => onChange(undo ? { to: [], undo } : { to: ['discriminator'] })}
      />
    </div>
  );
}
