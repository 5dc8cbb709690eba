/** The names and types in a value. An example that was made from a schema has those of a real value. */
export function outlineOf(value) {
  if (Array.isArray(value)) return value.slice(0, 1).map(outlineOf);
  if (typeof value !== 'object' || value === null) return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, outlineOf(member)]));
}
