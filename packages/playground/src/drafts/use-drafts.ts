import { useEffect, useRef, useState } from 'preact/hooks';
import type { Draft } from './draft';
import type { Shelf } from './shelf';

/** A large document is not stored at each keystroke, but at a pause, and whenever the page may be about to go. */
const PAUSE_MS = 300;

/** The draft that is open. Whatever takes its place, it is put on the shelf first. */
export function useDrafts(shelf: Shelf, first: () => Draft) {
  const [draft, setDraft] = useState(() => shelf.reopen() ?? first());
  // Handlers read this, since several edits can come between two renderings.
  const latest = useRef(draft);
  const [hasUnstoredEdits, setHasUnstoredEdits] = useState(false);

  function save(): void {
    shelf.put(latest.current);
    setHasUnstoredEdits(shelf.hasUnstoredEdits);
  }

  function change(update: (current: Draft) => Draft): void {
    const next = update(latest.current);
    if (next.id !== latest.current.id) save();
    setDraft((latest.current = next));
  }

  /** Deletes the open draft from the browser, and opens the page's own document. */
  function forget(): void {
    shelf.forget(latest.current);
    setDraft((latest.current = first()));
    save();
  }

  useEffect(() => {
    const timer = setTimeout(save, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const askIfUnstored = (event: Event): void => {
      save();
      if (shelf.hasUnstoredEdits) event.preventDefault();
    };
    addEventListener('beforeunload', askIfUnstored, options);
    // A phone may close a hidden page without any other event.
    document.addEventListener('visibilitychange', save, options);
    return () => listening.abort();
  }, []);

  return { draft, hasUnstoredEdits, change, forget };
}
