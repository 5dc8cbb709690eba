import { fragmentOf } from '../model/fragment';
import { familiesOf, type Family } from '../model/path-item';
import { declareLists } from '../openapi/operation-lists';
import type { Specification } from '../openapi/specification';
import { COMMON_FORM, type Encoding, type Reading } from './encoding';
import { notedSource } from './source-note';

interface Detection {
  /** Read only these encodings. */
  readonly from?: readonly string[] | undefined;
  /** Do not infer these. */
  readonly skipped?: readonly string[] | undefined;
  /** Infer these before the others. */
  readonly preferred?: readonly string[] | undefined;
}

function announcedIn(family: Family, known: readonly Encoding[], specification: Specification): Encoding[] {
  const shown = known.filter((encoding) => encoding.announces?.(family, specification));
  // A recorded key with no fragment looks like the common form, but not if another encoding hides its operations.
  const isHidden =
    shown.some(({ hidesOperations }) => hidesOperations) &&
    family.items.every(({ entry }) => fragmentOf(entry.key) === undefined);
  return isHidden ? shown.filter(({ name }) => name !== COMMON_FORM) : shown;
}

interface Announcements {
  readonly known: readonly Encoding[];
  readonly byFamily: readonly Encoding[][];
}

const lastAnnouncements = new WeakMap<Specification, Announcements>();

/** Finds the encodings that each family announces. It is cached, since every step and the final note ask again. */
function announcementsOf(specification: Specification, known: readonly Encoding[]): Announcements {
  const last = lastAnnouncements.get(specification);
  if (last?.known.length === known.length && last.known.every((each, index) => each === known[index]))
    return last;
  const byFamily = familiesOf(specification).map((family) => announcedIn(family, known, specification));
  lastAnnouncements.set(specification, { known, byFamily });
  return { known, byFamily };
}

/**
 * Finds the families to read, and their encodings: those that announce themselves, or if none do, the inferred ones.
 */
export function detect(
  specification: Specification,
  known: readonly Encoding[],
  { from = [], skipped = [], preferred = [] }: Detection = {},
): Reading[] {
  declareLists(specification, known);
  const families = familiesOf(specification);
  const announced = announcementsOf(specification, known).byFamily;
  const infersAll = from.length > 0 || announced.every((encodings) => encodings.length === 0);
  const isWanted = ({ name }: Encoding): boolean => from.length === 0 || from.includes(name);
  const inferable = [...known.filter(({ name }) => preferred.includes(name)), ...known].filter(
    (encoding) => isWanted(encoding) && !skipped.includes(encoding.name),
  );
  return families.flatMap((family, index) => {
    const shown = announced[index] ?? [];
    if (shown.length > 0) return shown.some(isWanted) ? { family, encodings: shown } : [];
    const infers = infersAll || notedSource(family) !== undefined;
    const inferred = infers && inferable.find((encoding) => encoding.suggests?.(family, specification));
    return inferred ? { family, encodings: [inferred] } : [];
  });
}

/**
 * Names the encodings that a document would be read as. Those in `skipped` are not inferred, but count if announced.
 */
export const encodingsIn = (
  specification: Specification,
  known: readonly Encoding[],
  skipped: readonly string[] = [],
): string[] => [
  ...new Set(
    detect(specification, known, { skipped }).flatMap(({ encodings }) => encodings.map(({ name }) => name)),
  ),
];
