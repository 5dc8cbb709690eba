import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { ConversionError } from '@oas-xform/core';
import { createMatcher } from '../../../../packages/cli/src/routing/library';
import { convert, join, tools } from '../../../src';
import { dataOf as parseYaml } from '../../api';
import { Choices } from '../choices';
import { documentFrom, SPELLINGS } from './documents';
import { EDITS, EDITS_OF_VERSIONS } from './edits';
import { faultsIn, misfitsIn, staleNamesIn } from './laws';
import { withoutRecords } from './reading';

/**
 * The life of a document: it is perhaps joined with its next version, is converted and edited a few times, and is
 * then taken back. A life is plain data, so that a failing one can be cut down.
 */

const ENCODINGS = [
  ...['discriminator', 'discriminator', 'fragment', 'query'],
  ...['versions', 'array', 'x-ms-paths', 'dot-segments'],
];
const SEPARATING = tools.filter(({ separate }) => separate && !separate.refused);

const stepFrom = (c: Choices) =>
  c.of([
    () => ({ for: 'any' }),
    () => ({ for: c.of(['prism', 'orval', 'swagger-ui', 'fastify']) }),
    () => ({ for: c.of(tools).name }),
    () => ({ for: c.once(2) ? c.of(SEPARATING).name : 'any', separate: true }),
    () => ({ to: c.of(ENCODINGS) }),
    () => ({ to: c.of(SPELLINGS) }),
    () => ({ to: ['expanded', ...c.some(['discriminator'])], depth: 2 }),
  ])();

export function lifeFrom(c: Choices) {
  const isJoined = c.once(4);
  const edits = [
    ...Object.keys(EDITS),
    ...(isJoined ? Array(3).fill(Object.keys(EDITS_OF_VERSIONS)).flat() : []),
  ];
  const unused = new Set(edits);
  const moves = [];
  const isEdited = !c.once(3);
  for (let count = c.of([1, 1, 2, 2, 3]); count > 0; count--) {
    if (!isJoined || moves.length > 0 || c.once(2)) moves.push({ step: stepFrom(c) });
    if (!isJoined && c.once(8)) moves.push({ step: { undo: true } });
    const edit = c.of(edits);
    if (isEdited && unused.delete(edit))
      moves.push({ edit, choices: [c.below(5040), c.below(5040), c.below(5040)] });
  }
  const choices = Array.from({ length: 120 }, () => c.below(60));
  const joinedAs = isJoined && c.once(3) ? c.of(ENCODINGS) : undefined;
  return { isJoined, joinedAs, isYaml: c.once(4), moves, choices };
}

/** The second version differs in a schema, and perhaps in a few of its choices. */
export function inputsOf({ isJoined, choices }) {
  const first = documentFrom(new Choices(choices));
  if (!isJoined) return [first];
  const changed = choices.map((choice, index) =>
    index > 8 && choices.at(-index) % 9 === 8 ? choice + 1 : choice,
  );
  const second = documentFrom(new Choices(changed), '2', 'integer');
  second.data.openapi = first.data.openapi;
  return [first, second];
}

const dataOf = (text) => (text.startsWith('{') ? JSON.parse(text) : parseYaml(text));

const routesOf = (text, requests) => {
  const { match } = createMatcher(text);
  // The copies that `expanded` makes are numbered.
  return requests.map((request) => match(request)?.operationId.replace(/_\d$/, ''));
};

/** Thrown to end a life, with its faults. A refusal of an edit ends it with none. */
class End {
  constructor(readonly faults: string[]) {}
}

const REFUSALS = ['unplaced-edit', 'edited-shape', 'edited-copy'];

class Living {
  text;
  readonly edits = [];
  readonly warnings = [];
  /** Whether a step has warned that a link or a mapping keeps the old name of a parameter. */
  private hasStaleNames = false;
  private readonly inputs;
  private readonly original;

  constructor(
    private readonly life,
    private readonly show,
  ) {
    this.inputs = inputsOf(life);
    const texts = this.inputs.map(({ data }) => ({ text: this.print(data) }));
    this.text = this.original = life.isJoined ? join(texts, { to: life.joinedAs }).text : texts[0].text;
    show('the start', this.text);
  }

  private print(data) {
    return this.life.isYaml
      ? stringify(data, { aliasDuplicateObjects: false })
      : JSON.stringify(data, null, 2);
  }

  private demand(holds, fault) {
    if (!holds) throw new End([fault]);
  }

  private converted(text, options) {
    let result;
    try {
      result = convert(text, options);
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      const { code, cause, hint } = error.diagnostic;
      const isFair = this.edits.length > 0 && REFUSALS.includes(code) && hint;
      throw new End(isFair ? [] : [`refused with ${code}: ${cause}`]);
    }
    this.show(JSON.stringify(options), result.text);
    this.warnings.push(
      ...result.diagnostics.flatMap(({ severity, cause }) => (severity === 'warning' ? cause : [])),
    );
    this.demand(
      result.text.length < 60 * this.original.length,
      `out of proportion: ${result.text.length} bytes`,
    );
    const isNamed = result.diagnostics.some(({ code }) => code === 'rename-not-followed');
    this.hasStaleNames ||= isNamed;
    const data = dataOf(result.text);
    const faults = [...faultsIn(data), ...(this.hasStaleNames ? [] : staleNamesIn(data))];
    if (faults.length > 0) throw new End(faults);
    return result.text;
  }

  move({ step, edit, choices }) {
    if (step) this.text = this.converted(this.text, step);
    else {
      const data = dataOf(this.text);
      const made = { ...EDITS, ...EDITS_OF_VERSIONS }[edit](data, new Choices(choices));
      if (!made) return;
      this.edits.push({ edit, ...made });
      this.text = this.print(data);
      this.show(edit, this.text);
    }
  }

  private checkEdits(end) {
    const isSaid = (subject) => this.warnings.some((cause) => subject.test(cause));
    for (const { edit, isKept, excuse } of this.edits)
      this.demand(isKept(end) || (excuse && isSaid(excuse)), `an edit is lost, "${edit}": without a word`);
    const [misfit] = misfitsIn(withoutRecords(end));
    this.demand(!misfit || isSaid(/default|example/), misfit);
  }

  /** Takes every step back, by `--undo` and then by naming what the document was. */
  endAlone() {
    const [{ data, spelling, requests }] = this.inputs;
    const undone = this.converted(this.text, { undo: true });
    const end = this.converted(undone, { to: [spelling, 'fragment'] });
    if (this.edits.length > 0) return this.checkEdits(dataOf(end));

    const [before, after] = [this.original, this.text].map((text) => routesOf(text, requests));
    // Where `expanded` copies an operation that is merged already, the copy has no overloads and answers itself.
    const isRight = (id, index) => id === before[index] || (id !== undefined && /^[a-z]+[A-Z]/.test(id));
    this.demand(after.every(isRight), `a request is routed elsewhere: ${after} for ${before}`);
    if (this.life.moves.every(({ step }) => !step?.to))
      this.demand(undone === this.original, 'undo does not give the bytes back: after --for alone');
    // Keys that differ only in the names of their parameters get labels from `--to fragment`.
    const isOriginal = (result) =>
      isDeepStrictEqual(result, data) ||
      isDeepStrictEqual(result, dataOf(convert(this.original, { to: [spelling, 'fragment'] }).text));
    this.demand(isOriginal(dataOf(end)), 'the way back gives another document: with no edit');
  }

  /** Picks each version. */
  endJoined() {
    const [older, newer] = this.inputs.map(({ data, spelling }) =>
      dataOf(this.converted(this.converted(this.text, { pick: data.info.version }), { to: spelling })),
    );
    const isAsItWas = (end, { data }) =>
      isDeepStrictEqual(end.components.schemas, data.components.schemas) &&
      isDeepStrictEqual(Object.keys(end.paths).sort(), Object.keys(data.paths).sort());
    if (this.edits.every(({ sparesOlder }) => sparesOlder))
      this.demand(isAsItWas(older, this.inputs[0]), 'a version has changed: the older');
    if (this.edits.length === 0)
      this.demand(isAsItWas(newer, this.inputs[1]), 'a version has changed: the newer');
    // An edit to an overload of one version need not show in the other.
    const removes = this.edits.some(({ edit }) => edit.startsWith('remove'));
    for (const { edit, isKept, excuse, sparesOlder } of removes ? [] : this.edits) {
      const isSaid = excuse && this.warnings.some((cause) => excuse.test(cause));
      this.demand(
        isKept(newer, true) || (!sparesOlder && isKept(older, true)) || isSaid,
        `an edit is lost, "${edit}": in a join`,
      );
    }
  }
}

/**
 * Lives a life. Gives its faults, and whether it ended early because an edit was refused. `show` is given the name of
 * each move and the text after it.
 */
export function live(life, show = () => undefined) {
  try {
    const living = new Living(life, show);
    for (const move of life.moves) living.move(move);
    if (life.isJoined) living.endJoined();
    else living.endAlone();
    return { faults: [], isRefused: false };
  } catch (error) {
    if (error instanceof End) return { faults: error.faults, isRefused: error.faults.length === 0 };
    return { faults: [`crash: ${error.stack}`], isRefused: false };
  }
}
