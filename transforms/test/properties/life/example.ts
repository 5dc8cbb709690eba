import { inputsOf, live } from './life';

/** Cutting a life down to what one of its faults needs. */

export const kindOf = (fault) => fault.split(': ')[0];

function* simpler(life) {
  const { moves, choices } = life;
  for (const index of moves.keys()) yield { ...life, moves: moves.toSpliced(index, 1) };
  if (life.isJoined && !moves.some(({ edit }) => /version/.test(edit))) yield { ...life, isJoined: false };
  if (life.joinedAs) yield { ...life, joinedAs: undefined };
  if (life.isYaml) yield { ...life, isYaml: false };
  // Zero is the plainest choice. The last ones go first, since a choice decides what those after it mean.
  for (const from of [8, 14, 20, 30, 45, 60])
    if (choices.slice(from).some(Boolean)) yield { ...life, choices: [...choices].fill(0, from) };
  for (const index of choices.keys())
    if (choices[index] && index < 30) yield { ...life, choices: choices.with(index, 0) };
}

/** The fault, with the shortest life found that has one of its kind, and the paths that this life starts with. */
export function exampleOf(life, fault) {
  const faultIn = (each) => live(each).faults.find((other) => kindOf(other) === kindOf(fault));
  let smallest = life;
  const tried = new Set();
  for (let isSmaller = true; isSmaller;) {
    isSmaller = false;
    for (const candidate of simpler(smallest)) {
      // A choice that had to stay will most likely have to stay again.
      const change = candidate.choices.map((each, index) => each === smallest.choices[index] || index).join();
      if (candidate.choices !== smallest.choices && tried.has(change)) continue;
      tried.add(change);
      if (!faultIn(candidate)) continue;
      [smallest, isSmaller] = [candidate, true];
      break;
    }
  }
  const moves = smallest.moves.map(({ step, edit }) => edit ?? JSON.stringify(step));
  return [
    faultIn(smallest),
    [...(smallest.isJoined ? ['join'] : []), ...moves].join(', then '),
    ...inputsOf(smallest).map(({ data }) => JSON.stringify(data.paths)),
    `life: ${JSON.stringify({ ...smallest, choices: smallest.choices.slice(0, smallest.choices.findLastIndex(Boolean) + 1) })}`,
  ].join('\n');
}
