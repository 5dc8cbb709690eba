import { OVERLOAD_ENCODINGS } from '../encodings';
import type { Settings } from '../job';
import { Choice, Field, Switch } from './controls';

interface Props {
  settings: Settings;
  onChange(part: Partial<Settings>): void;
  onUndo(undo: boolean): void;
}

/** The flags that few conversions need. */
export function MoreSettings({ settings, onChange, onUndo }: Props) {
  return (
    <>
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
          label="Body property to tag by"
          example="kind"
          value={settings.tag}
          onChange={(tag) => onChange({ tag })}
        />
        <Field
          label="Parameters with slashes"
          example="Key, path"
          value={settings.multiSegment?.join(', ')}
          onChange={(names) => onChange({ multiSegment: names?.match(/[^\s,]+/g) ?? undefined })}
        />
        <Field
          label="Segments when expanded"
          example="3"
          value={settings.depth}
          onChange={(depth) => onChange({ depth: depth === undefined ? undefined : Number(depth) })}
        />
        <Switch
          label="Leave out the records, and with them the way back"
          on={settings.strip}
          onChange={(strip) => onChange({ strip })}
        />
        <Switch
          label="Undo the conversions that the input has been through"
          on={settings.undo}
          onChange={onUndo}
        />
      </div>
    </>
  );
}
