interface ChoiceProps<Value extends string> {
  label: string;
  /** What it means to choose none. */
  unset: string;
  value: Value | undefined;
  /** The values, or each with a few words about it. */
  among: readonly Value[] | Readonly<Record<Value, string>>;
  onChange(value: Value | undefined): void;
}

/** A labelled list to choose one value from, or none. */
export function Choice<Value extends string>({ label, unset, value, among, onChange }: ChoiceProps<Value>) {
  const options = new Map<string, string>(
    Array.isArray(among)
      ? among.map((name: string) => [name, name])
      : Object.entries(among).map(([name, words]) => [name, `${name} – ${words}`]),
  );
  if (value !== undefined && !options.has(value)) options.set(value, value);
  return (
    <label>
      {label}
      <select
        class={value === undefined ? 'unset' : ''}
        value={value ?? ''}
        onChange={({ currentTarget }) => onChange((currentTarget.value || undefined) as Value | undefined)}
      >
        <option value="">{unset}</option>
        {[...options].map(([name, text]) => (
          <option value={name}>{text}</option>
        ))}
      </select>
    </label>
  );
}

interface FieldProps {
  label: string;
  example: string;
  value: string | number | undefined;
  onChange(text: string | undefined): void;
}

export function Field({ label, example, value, onChange }: FieldProps) {
  return (
    <label>
      {label}
      <input
        spellcheck={false}
        placeholder={example}
        defaultValue={value ?? ''}
        onChange={({ currentTarget }) => onChange(currentTarget.value.trim() || undefined)}
      />
    </label>
  );
}

export function Switch({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean | undefined;
  onChange(on: boolean): void;
}) {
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
