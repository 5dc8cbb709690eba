import { decodePathText } from './path';
import type { Target } from './table';

/** A matrix parameter without a value is sent as `;id`, without the `=`. */
export const hasPrefix = (text: string, prefix: string): boolean =>
  text.startsWith(prefix) || `${text}=` === prefix;

/** Extracts the value from a slot's text: `5` from `;id=5` or `.5`. An exploded list, `;id=5;id=6`, gives `5,6`. */
export function parameterValue(text: string, prefix: string | undefined): string {
  if (!prefix || !hasPrefix(text, prefix)) return decodePathText(text);
  const value = text.slice(prefix.length);
  return decodePathText(prefix.endsWith('=') ? value.split(prefix).join(',') : value);
}

export function pathParamsOf({ names, prefixes }: Target, values: readonly string[]): Record<string, string> {
  let params: Record<string, string> = {};
  names?.forEach((name, at) => {
    const value = parameterValue(values[at] ?? '', prefixes?.[at]);
    // Assigning to `__proto__` would not create a property.
    if (name === '__proto__') params = { ...params, [name]: value };
    else params[name] = value;
  });
  return params;
}
