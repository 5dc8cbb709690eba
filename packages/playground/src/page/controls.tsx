import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Option<Value extends string = string> {
  value: Value;
  /** A few words about it. */
  words?: string | undefined;
  /** The heading that it is listed under. */
  group?: string | undefined;
}

interface ChoiceProps<Value extends string> {
  label: string;
  /** What it means to choose none. */
  unset: string;
  value: Value | undefined;
  among: readonly (Value | Option<Value>)[];
  onChange(value: Value | undefined): void;
}

/** A labelled list to choose one value from, or none. */
export function Choice<Value extends string>({ label, unset, value, among, onChange }: ChoiceProps<Value>) {
  const options = among.map((each): Option => (typeof each === 'string' ? { value: each } : each));
  if (value !== undefined && !options.some((each) => each.value === value)) options.push({ value });
  const listedUnder = (heading: string | undefined) =>
    options
      .filter(({ group }) => group === heading)
      .map((each) => (
        <option value={each.value}>{each.words ? `${each.value} – ${each.words}` : each.value}</option>
      ));
  return (
    <label>
      {label}
      <select
        class={value === undefined ? 'unset' : ''}
        value={value ?? ''}
        onChange={({ currentTarget }) => onChange((currentTarget.value || undefined) as Value | undefined)}
      >
        <option value="">{unset}</option>
        {[...new Set(options.map(({ group }) => group))].map((heading) =>
          heading === undefined ? (
            listedUnder(heading)
          ) : (
            <optgroup label={heading}>{listedUnder(heading)}</optgroup>
          ),
        )}
      </select>
    </label>
  );
}

interface FieldProps {
  label: string;
  example: string;
  value: string | number | undefined;
  /** Says what is wrong with a text, if anything. Such a text counts as none. */
  mistakeIn?: (text: string) => string | undefined;
  onChange(text: string | undefined): void;
}

export function Field({ label, example, value, mistakeIn, onChange }: FieldProps) {
  const [input, messageId] = [useRef<HTMLInputElement>(null), useId()];
  const [text, setText] = useState('');
  // The text follows a change from elsewhere, but is not rewritten while it is being typed.
  useLayoutEffect(() => {
    if (document.activeElement !== input.current) setText(String(value ?? ''));
  }, [value]);
  const check = (typed: string) => (typed.trim() === '' ? undefined : mistakeIn?.(typed.trim()));
  const mistake = check(text);

  function type(typed: string): void {
    setText(typed);
    onChange(check(typed) ? undefined : typed.trim() || undefined);
  }

  return (
    <>
      <label>
        {label}
        <input
          ref={input}
          spellcheck={false}
          placeholder={example}
          value={text}
          aria-invalid={Boolean(mistake)}
          aria-describedby={mistake && messageId}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
      </label>
      {mistake && (
        <p id={messageId} class="mistake" role="alert">
          {mistake}
        </p>
      )}
    </>
  );
}

interface SwitchProps {
  label: string;
  on: boolean | undefined;
  onChange(on: boolean): void;
}

export function Switch({ label, on, onChange }: SwitchProps) {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={on ?? false}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
