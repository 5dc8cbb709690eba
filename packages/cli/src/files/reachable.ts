// Finds all the files of a document, even if some of them cannot be parsed.
import { ConversionError, parseFile, Specification, type Loader } from '@oas-xform/core';

/** The value of a `$ref` or an `operationRef`, or any value that is the name of a YAML or JSON file, as in a `mapping`. */
const REFERENCE =
  /(?:\$ref|operationRef)["']?\s*:?\s*(?:"([^"\n]+)|'([^'\n]+)|([^\s,\]}]+))|:\s+["']?([^\s"',]+\.(?:json|ya?ml))(?=[#"',}]|\s*$)/gm;

/** Returns a valid document that refers to the same files as a text seems to. */
function standInFor(text: string): string {
  const found = text.replace(/^\s*#.*$/gm, '').matchAll(REFERENCE);
  const items = [...found].map(
    (match, index) => [`/${index}`, { $ref: match.slice(1).find(Boolean) }] as const,
  );
  return JSON.stringify({ openapi: '3.1.0', paths: Object.fromEntries(items) });
}

/** Returns what an action returns, or undefined if it refuses its input. */
function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/**
 * Calls `load` for each file that a document refers to, directly or not, and returns their names. In a file with a
 * syntax error, the references are found by their look.
 */
export function loadReachable(file: string, text: string, load: Loader): readonly string[] {
  const loadTolerantly: Loader = (name) => {
    const loaded = unlessRefused(() => load(name));
    return loaded === undefined || unlessRefused(() => parseFile(name, loaded)) ? loaded : standInFor(loaded);
  };
  const open = (root: string) => Specification.open(root, file, loadTolerantly);
  return (unlessRefused(() => open(text)) ?? open(standInFor(text))).files.names;
}
