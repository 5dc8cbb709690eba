import { say, standardError } from './diagnostics';

const WIDTH = 30;

/** A bar on a terminal, and a plain line every few seconds elsewhere. A short run shows neither. */
export function startProgress(): { update: (done: number, total: number) => void; stop: () => void } {
  const stderr = standardError();
  const redraws = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const interval = redraws ? 100 : 5000;
  let last = Date.now();
  let drawn = false;
  return {
    update(done, total) {
      if (total < 2 || Date.now() - last < interval) return;
      last = Date.now();
      if (!redraws) return say([`${done}/${total} files`]);
      drawn = true;
      stderr.write(`\r${'█'.repeat((WIDTH * done) / total).padEnd(WIDTH, '░')} ${done}/${total}`);
    },
    stop() {
      if (drawn) stderr.write('\r\x1b[K');
    },
  };
}
