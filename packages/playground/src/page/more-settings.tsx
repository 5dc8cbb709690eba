import { flagsOf } from '../command-line';
import { OVERLOAD_ENCODINGS } from '../encodings';
import type { Settings } from '../job';
import { mistakeInDepth, USUAL_SETTINGS, withSplit } from '../settings';
import { Choice, Field, Switch } from './controls';

interface Props {
  settings: Settings;
  onChange(settings: Settings): void;
}

/** The options that have no control outside the popover. */
const HIDDEN = [
  'undo',
  'from',
  'queryStyle',
  'fragmentStyle',
  'format',
  'tag',
  'multiSegment',
  'depth',
  'strip',
] as const;

/** Shows each of those that is set beside the button, so that nothing acts out of sight. */
function FlagsInUse({ settings, onChange }: Props) {
  return HIDDEN.map((option) => {
    const flag = flagsOf({ to: [], [option]: settings[option] }).join(' ');
    const without = option === 'undo' ? USUAL_SETTINGS : { ...settings, [option]: undefined };
    return (
      flag && (
        <button class="flag" aria-label={`Remove ${flag}`} title="Remove" onClick={() => onChange(without)}>
          {flag}
        </button>
      )
    );
  });
}

const wordsIn = (text: string | undefined): string[] | undefined => text?.match(/[^\s,]+/g) ?? undefined;

/** The flags that few conversions need. */
export function MoreSettings({ settings, onChange: onSettings }: Props) {
  const onChange = (part: Partial<Settings>): void => onSettings({ ...settings, ...part });
  return (
    <div class="more">
      <button popovertarget="more">More options</button>
      <div id="more" popover="auto" role="group" aria-label="More options">
        <Choice
          label="Read the input as"
          unset="whatever is found"
          value={settings.from}
          among={Object.keys(OVERLOAD_ENCODINGS)}
          onChange={(from) => onChange({ from })}
        />
        <Choice
          label="Query tag as"
          unset="the default"
          value={settings.queryStyle}
          among={['object', 'flat'] as const}
          onChange={(queryStyle) => onChange({ queryStyle })}
        />
        <Choice
          label="Fragments as"
          unset="they are"
          value={settings.fragmentStyle}
          among={['label', 'routable'] as const}
          onChange={(fragmentStyle) => onChange({ fragmentStyle })}
        />
        <Choice
          label="Format"
          unset="that of the input"
          value={settings.format}
          among={['yaml', 'json'] as const}
          onChange={(format) => onChange({ format })}
        />
        <Field
          label="Fields to split by"
          example="query.kind"
          value={settings.splitBy?.join(', ')}
          onChange={(names) => onSettings(withSplit(settings, wordsIn(names)))}
        />
        <Field
          label="Body property to tag by"
          example="kind"
          value={settings.tag}
          onChange={(tag) => onChange({ tag })}
        />
        <Field
          label="Parameters with slashes"
          example="Key, path"
          value={settings.multiSegment?.join(', ')}
          onChange={(names) => onChange({ multiSegment: wordsIn(names) })}
        />
        <Field
          label="Segments when expanded"
          example="3"
          value={settings.depth}
          mistakeIn={mistakeInDepth}
          onChange={(depth) => onChange({ depth: depth === undefined ? undefined : Number(depth) })}
        />
        <Switch
          label="Leave out the records for the way back"
          on={settings.strip}
          onChange={(strip) => onChange({ strip })}
        />
        <Switch
          label="Undo the input's earlier conversions"
          on={settings.undo}
          onChange={(undo) => onSettings(undo ? { to: [], undo } : USUAL_SETTINGS)}
        />
      </div>
      <FlagsInUse settings={settings} onChange={onSettings} />
    </div>
  );
}
