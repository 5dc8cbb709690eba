import type { Node, SplitReport, Step } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import type { Case, Division } from './cases/case';
import { answersNamed, settingsFor, type OverloadEntry } from './entries';
import { explainPairing, noteBodilessDefault, warnOfLookalikes } from './explain';
import { fragmentFor, operationIdFor, summaryFor, withText } from './names';
import type { Order } from './orders';
import { answersOf } from './pairing/answers';
import { offersChoice, pair } from './pairing/pair';
import { idOf, placeOf, type Subject } from './subject';

/** Makes overloads of the cases of one operation: pairs them with their responses, and names them. */

interface Outcome {
  readonly subjects: readonly Subject[];
  readonly report: SplitReport;
}

function configuredId(wanted: string, subject: Subject, isOldIdFree: boolean, step: Step): string {
  if ((isOldIdFree && wanted === idOf(subject)) || step.newOperationId(wanted) === wanted) return wanted;
  return subject.specification.fail(placeOf(subject), {
    code: 'bad-split',
    cause: `the split of ${idOf(subject)} gives an overload the operationId ${wanted}, which another operation has`,
    hint: 'choose another',
  });
}

function named(
  subject: Subject,
  each: Case,
  operation: Node,
  id: string | undefined,
  { summary }: OverloadEntry,
): Node {
  const texts = {
    operationId: id,
    summary: summary ?? (each.isDefault ? undefined : summaryFor(subject, each)),
    description: tree.has(operation, 'description') ? undefined : each.description,
  };
  return (['operationId', 'summary', 'description'] as const).reduce((result, key) => {
    const text = texts[key];
    return text === undefined || text === tree.textAt(result, key) ? result : withText(result, key, text);
  }, operation);
}

export function overloadsOf(
  subject: Subject,
  division: Division,
  { criterion, entry }: Order,
  step: Step,
): Outcome {
  const { specification } = subject;
  const { cases } = division;
  const settings = entry ? settingsFor(entry, cases, subject) : cases.map((): OverloadEntry => ({}));
  const answers = answersOf(subject.operation, specification);
  const configured = settings.map((setting) => (entry ? answersNamed(entry, setting, answers, subject) : []));
  // A split by `accept` has divided the responses already.
  const pairs = configured.flat().length > 0 || (criterion.text !== 'accept' && offersChoice(answers));
  const pairing = pairs ? pair(division, answers, configured, specification) : undefined;

  // The configuration's ids are taken first, so that a generated one gives way to them.
  let isOldIdFree = !cases.some(
    ({ isDefault }, index) => isDefault && settings[index]?.operationId === undefined,
  );
  const chosenIds = settings.map(({ operationId }) => {
    const id = operationId === undefined ? undefined : configuredId(operationId, subject, isOldIdFree, step);
    if (id === idOf(subject)) isOldIdFree = false;
    return id;
  });
  const subjects = cases.map((each, index): Subject => {
    const position = index + Number(!cases[0]?.isDefault);
    const id =
      chosenIds[index] ??
      (each.isDefault ? undefined : step.newOperationId(operationIdFor(subject, each, position)));
    const operation = named(
      subject,
      each,
      pairing?.cases[index]?.operation ?? each.operation,
      id,
      settings[index] ?? {},
    );
    return {
      ...subject,
      ...model.overloadOf(subject.item, subject.method, operation, specification),
      fragment: fragmentFor(subject, each, position),
      criteria: [...subject.criteria, criterion.text],
    };
  });

  const ids = subjects.map(idOf);
  if (subjects[0]) noteBodilessDefault(subject, subjects[0]);
  for (const set of division.lookalikes ?? [])
    warnOfLookalikes(
      subject,
      set.map((each) => ids[cases.indexOf(each)] ?? ''),
    );
  return { subjects, report: explainPairing(subject, criterion.text, ids, pairing) };
}
