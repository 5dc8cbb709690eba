// node pack.mjs start|end: runs around `npm pack` and `npm publish`.
// Installing from a git URL needs the script `prepare`, which builds. A tarball is built already, and npm warns of
// any that has this script. So it goes by another name while the package is packed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

const NAMES = ['"prepare":', '"prepare-from-source":'];
const [from, to] = process.argv[2] === 'start' ? NAMES : NAMES.toReversed();

const file = join(root, 'package.json');
writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
