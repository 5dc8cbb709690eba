import fc from 'fast-check';
import { Choices, tape } from './choices';
import { exampleOf as exampleOfLife, kindOf } from './life/example';
import { lifeFrom, live } from './life/life';
import { TRIALS } from './trials';

/** Many trials, with their faults sorted by kind. Unlike a test, it goes on after the first. */

function faultsIn(trial) {
  try {
    return trial.judge();
  } catch (error) {
    return [`${error.diagnostic?.code ?? 'crash'}: ${error.diagnostic ? error.message : error.stack}`];
  }
}

const ESSENTIAL =
  /^(?:post|info|openapi|swagger|name|in|type|required|enum|const|operationId|summary|description|[$/].*)$/;

/** Takes out of a node all that `stillFails` does not need. What tells the overloads apart stays in the requests. */
function shrink(node, stillFails, mayHoldTag = true) {
  for (const [key, value] of Object.entries(node).reverse()) {
    const isFree = !mayHoldTag || key === 'responses';
    const hasTag =
      !isFree && !/^Part/.test(key) && /"(?:kind|(?:x-)?do|flag.)"/.test(JSON.stringify([key, value]));
    const before = Object.entries(node);
    if (!ESSENTIAL.test(key) && !hasTag) {
      if (Array.isArray(node)) node.splice(Number(key), 1);
      else Reflect.deleteProperty(node, key);
      if (stillFails()) continue;
      for (const each of Object.keys(node)) Reflect.deleteProperty(node, each);
      Object.assign(node, Object.fromEntries(before));
    }
    if (typeof value === 'object' && !/^(?:type|enum|required)$/.test(key))
      shrink(value ?? {}, stillFails, !isFree);
  }
}

/** A trial's document, cut down to what one of its faults needs. */
function exampleOf(trial, wanted) {
  const headOf = (fault) => fault.split('\n')[0];
  const stillFails = () => faultsIn(trial).some((fault) => headOf(fault) === headOf(wanted));
  // Once its users have gone, a component can go too.
  for (let round = 0; round < 2; round++) shrink(trial.document, stillFails);
  return [wanted, JSON.stringify(trial.options), JSON.stringify(trial.document)].join('\n');
}

/** Runs `count` trials, and gives for each the kind of its fault, if any, with an example if that kind is new. */
export function* survey(count, seed, only) {
  const names = Object.keys(TRIALS).filter((name) => !only || name === only);
  const turns = names.flatMap((name) => Array(TRIALS[name].share).fill(name));
  const seen = new Set();
  for (let index = 0; index < count; index++) {
    const name = turns[index % turns.length];
    const [numbers] = fc.sample(tape(1200), { seed: seed * 1e7 + index, numRuns: 1, unbiased: true });
    const trial = TRIALS[name].make(new Choices(numbers));
    const faults = faultsIn(trial);
    const news = faults.find((fault) => !seen.has(kindOf(fault)));
    if (news) seen.add(kindOf(news));
    yield { kind: faults[0] && kindOf(faults[0]), example: news && `${name}: ${exampleOf(trial, news)}` };
  }
}

/** The same for the lives of documents. */
export function* surveyLives(count, seed) {
  const seen = new Set();
  for (let index = 0; index < count; index++) {
    const [numbers] = fc.sample(tape(200), { seed: seed * 1e7 + index, numRuns: 1, unbiased: true });
    const life = lifeFrom(new Choices(numbers));
    const {
      faults: [fault],
      isRefused,
    } = live(life);
    const isNew = fault !== undefined && !seen.has(kindOf(fault));
    if (isNew) seen.add(kindOf(fault));
    yield { kind: fault && kindOf(fault), isRefused, example: isNew && exampleOfLife(life, fault) };
  }
}
