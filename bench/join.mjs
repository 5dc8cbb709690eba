// Ten releases of GitHub Enterprise Server joined, beside two. The two are the middle ones, so that they are a fifth of the bytes.
import { join } from 'node:path';
import { root } from '../scripts/project.mjs';
import { DIRECTORY } from './dependencies.mjs';

const RELEASES = ['2.20', '2.21', '2.22', '3.0', '3.1', '3.2', '3.3', '3.4', '3.5', '3.6'];

/** @type {(label: string, releases: string[]) => import('./commands.mjs').Command} */
function joining(label, releases) {
  const output = `joined-${releases.length}.json`;
  const files = releases.map((release) => join(DIRECTORY, 'github.com', `ghes-${release}.json`));
  return { label, args: [join(root, 'dist/cli.cjs'), 'join', '--quiet', ...files, '-o', output], output };
}

/** @type {import('./rows.mjs').Row} */
export const JOIN_ROW = {
  work: 'Joining ten releases of GitHub Enterprise Server',
  rounds: 3,
  setUp: [],
  ours: joining('oas-xform', RELEASES),
  beside: [{ ...joining('two of them', RELEASES.slice(4, 6)), goal: { time: 6 } }],
};
