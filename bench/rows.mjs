import {
  oasXform,
  openapiFormat,
  parseAndPrint,
  redoclyBundle,
  writeDocument,
  writeGroups,
} from './commands.mjs';
import { DIRECTORY } from './dependencies.mjs';
import { JOIN_ROW } from './join.mjs';

/**
 * @typedef {import('./commands.mjs').Command} Command
 * @typedef {{ time?: number, memory?: number }} Goal The highest ratios that are good enough.
 *
 * @typedef {object} Row
 * @property {string} work
 * @property {number} rounds
 * @property {Command[]} setUp Run once, and not measured.
 * @property {Command} ours
 * @property {(Command & { goal?: Goal })[]} beside
 * @property {number} [mostMebibytes] The highest peak of memory that is good enough.
 * @property {boolean} [isLong] It takes minutes, and runs only when it is named.
 */

const EC2 = 'amazonaws.com/ec2';

const INPUTS = {
  EC2: writeDocument('ec2.yaml', EC2),
  GitHub: writeDocument('github.yaml', 'github.com/api.github.com'),
  '1,500 small groups': writeGroups('groups.yaml', 1500),
};

/** @type {(name: keyof typeof INPUTS, flags: string, goal?: Goal) => Row} */
function besideRedocly(name, flags, goal) {
  const { output: file } = INPUTS[name];
  return {
    work: `${name}, \`${flags}\``,
    rounds: 5,
    setUp: [INPUTS[name]],
    ours: oasXform(file, flags),
    beside: [{ ...redoclyBundle(file), goal }],
  };
}

/** @type {(service: string, format: string, goal: Goal, rounds?: number) => Row} */
function collapse(service, format, goal, rounds = 5) {
  const file = `${service}.${format}`;
  return {
    work: `${service.toUpperCase()} as ${format.toUpperCase()}`,
    rounds,
    setUp: [writeDocument(file, `amazonaws.com/${service}`)],
    ours: oasXform(file),
    beside: [{ ...redoclyBundle(file), goal }, openapiFormat(file), parseAndPrint(file)],
  };
}

/** @type {(format: string) => Row} */
function wayBack(format) {
  const file = `ec2.${format}`;
  const there = oasXform(file);
  return {
    work: `EC2 as ${format.toUpperCase()}, back`,
    rounds: 5,
    setUp: [writeDocument(file, EC2), there],
    ours: oasXform(there.output, '--to fragment'),
    beside: [{ ...there, label: 'the merge', goal: { time: 1.25 } }],
  };
}

/** @type {(command: Command, flag: string) => Command} */
const withNodeFlag = ({ args, output }, flag) => ({
  label: `\`node ${flag}\``,
  args: [flag, ...args],
  output,
});

/**
 * A closing `--` changes nothing, but leaves the command line to yargs.
 * @type {(command: Command) => Command}
 */
const throughYargs = ({ args, output }) => ({ label: 'read by yargs', args: [...args, '--'], output });

/** @type {Record<string, Row>} */
export const ROWS = {
  separate: besideRedocly('EC2', '--for orval --separate', { time: 0.6, memory: 1 }),
  any: besideRedocly('EC2', '--for any --strip', { time: 1.25, memory: 1 }),
  groups: besideRedocly('1,500 small groups', '--to discriminator', { time: 1.5 }),
  'groups-any': besideRedocly('1,500 small groups', '--for any --strip', { time: 1.5 }),
  split: besideRedocly('GitHub', '--split-by union'),
  'split-separate': besideRedocly('GitHub', '--split-by union --separate'),
  'tenfold-groups': {
    work: '15,000 small groups, `--for any`',
    rounds: 3,
    setUp: [writeGroups('groups.yaml', 1500), writeGroups('tenfold.yaml', 15_000)],
    ours: oasXform('tenfold.yaml', '--for any'),
    beside: [{ ...oasXform('groups.yaml', '--for any'), label: '1,500 of them', goal: { time: 11 } }],
  },
  'ec2-yaml': collapse('ec2', 'yaml', { time: 0.9, memory: 1 }),
  'ec2-json': collapse('ec2', 'json', { time: 0.95, memory: 1 }),
  sts: collapse('sts', 'yaml', { time: 0.8 }, 21),
  flag: {
    work: 'EC2 as JSON',
    rounds: 5,
    setUp: [writeDocument('ec2.json', EC2)],
    ours: oasXform('ec2.json'),
    beside: [{ ...withNodeFlag(oasXform('ec2.json'), '--turbo-inlining'), goal: { time: 0.9 } }],
  },
  arguments: {
    work: 'STS as YAML',
    rounds: 21,
    setUp: [writeDocument('sts.yaml', 'amazonaws.com/sts')],
    ours: oasXform('sts.yaml'),
    beside: [{ ...throughYargs(oasXform('sts.yaml')), goal: { time: 0.9 } }],
  },
  'back-yaml': wayBack('yaml'),
  'back-json': wayBack('json'),
  tenfold: {
    work: 'EC2 as JSON, ten times the overloads',
    rounds: 3,
    setUp: [writeDocument('ec2.json', EC2), writeDocument('tenfold.json', EC2, 10)],
    ours: oasXform('tenfold.json'),
    beside: [{ ...oasXform('ec2.json'), label: 'plain EC2', goal: { time: 11 } }],
    mostMebibytes: 500,
  },
  large: {
    work: '150,000 small groups',
    rounds: 1,
    isLong: true,
    setUp: [writeGroups('large.yaml', 150_000), writeGroups('tenth.yaml', 15_000)],
    ours: oasXform('large.yaml'),
    beside: [{ ...oasXform('tenth.yaml'), label: 'a tenth of it' }],
  },
  join: JOIN_ROW,
  directory: {
    work: 'The whole directory',
    rounds: 3,
    setUp: [],
    ours: oasXform(DIRECTORY),
    beside: [{ ...parseAndPrint(DIRECTORY), goal: { time: 1.2 } }],
  },
};
