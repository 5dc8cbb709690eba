import { useEffect, useState } from 'preact/hooks';

const PAUSE_MS = 200;

/** A value as it was at the last pause in typing. */
export function useAtPause<T>(typed: T): T {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return settled;
}
