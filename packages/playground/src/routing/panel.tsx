import type { Inspection } from 'oas-xform';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Place, Side } from '../editor/places';
import type { Job } from '../job';
import { Divider } from '../page/divider';
import { useAnswer } from '../worker/client';
import { reachedAmong, wantedOf, type Group, type MultiSegment, type Overload, type Wanted } from './group';
import { GroupList } from './group-list';
import { Picture } from './picture';
import { RequestForm } from './request-form';
import { NO_REQUEST, requestOf, type RequestText } from './request-text';

interface Props {
  /** Which of the two documents is routed. */
  side: Side;
  /** The job that `inspection` is of. */
  job: Job;
  inspection: Inspection;
  /** Whether the document has since been edited into one that cannot be read. */
  isStale: boolean;
  placeOf(side: Side, group: Group): Place | undefined;
  onReveal(side: Side, place: Place, focus?: boolean): void;
  onSplit(by: string): void;
}

const largestOf = (groups: readonly Group[]): Group | undefined =>
  groups.toSorted((a, b) => b.overloads.length - a.overloads.length)[0];

/** The panel's first height, as a percentage of the window: room for a request and its answer, or for a large group. */
function shareFor(group: Group | undefined): number {
  const pixels = group && group.overloads.length > 5 ? 300 : 240;
  return Math.min((100 * pixels) / innerHeight, 35);
}

/** An overload with a selector makes a more telling first request than the default one. */
function firstOf(group: Group | undefined): Wanted | undefined {
  const overload = group?.overloads.find(({ selectedBy }) => selectedBy.length > 0) ?? group?.overloads[0];
  return group && overload && wantedOf(group, overload);
}

function GroupLinks({ group, placeOf, onReveal }: Pick<Props, 'placeOf' | 'onReveal'> & { group: Group }) {
  function link(side: Side) {
    const place = placeOf(side, group);
    return (
      <button
        class="link"
        disabled={!place}
        aria-label={`Show the group in the ${side}`}
        onClick={() => place && onReveal(side, place, true)}
      >
        {side}
      </button>
    );
  }
  return (
    <small>
      Show it in the {link('input')} or the {link('output')}
    </small>
  );
}

/** The groups of a document, one of them as a picture, and a request to send through it. */
export function RoutingPanel({ side, job, inspection, isStale, placeOf, onReveal, onSplit }: Props) {
  const { groups, multiSegment } = inspection;
  const [position, setPosition] = useState(-1);
  const group = groups[position] ?? largestOf(groups);
  const [share, setShare] = useState(shareFor(group));

  // The request is a sample that follows the document, until the user types one.
  const [chosen, setChosen] = useState<Wanted>();
  const [typed, setTyped] = useState<RequestText>();
  const question = useMemo(() => {
    const [parameter] = multiSegment;
    // The last of these stands for any operation.
    const wanted = [chosen, firstOf(group), parameter && { path: parameter.path }, {}];
    return { job, wanted: wanted.flatMap((each) => each ?? []) };
  }, [job, chosen, group]);
  const sample = useAnswer('sample', question);
  const text = typed ?? sample.value ?? NO_REQUEST;

  const { request, mistake } = useMemo(() => requestOf(text), [text]);
  const { value: arrival, pending } = useAnswer(
    'route',
    useMemo(() => request && { job, request }, [job, request]),
  );
  const reached = reachedAmong(groups, arrival);
  useEffect(() => {
    if (typed && reached) setPosition(groups.indexOf(reached.group));
  }, [arrival]);

  function choose(wanted: Wanted | undefined): void {
    setChosen(wanted);
    setTyped(undefined);
  }

  function chooseGroup(next: Group): void {
    setPosition(groups.indexOf(next));
    choose(undefined);
  }

  function chooseOverload(overload: Overload): void {
    choose(group && wantedOf(group, overload));
    onReveal(side, overload);
  }

  function chooseParameter(parameter: MultiSegment): void {
    choose({ path: parameter.path });
    onReveal(side, parameter);
  }

  return (
    <div class="routing" style={{ '--share': share }} inert={isStale}>
      <Divider label="Height of the groups" share={share} onChange={setShare} />
      <section aria-labelledby="groups">
        <div class="heading">
          <h2 id="groups">
            Groups{' '}
            <small>operations that share a method and a path{side === 'output' && ', after the split'}</small>
          </h2>
          {group && <GroupLinks group={group} placeOf={placeOf} onReveal={onReveal} />}
        </div>
        <div class="groups">
          <GroupList
            inspection={inspection}
            current={group}
            onChoose={chooseGroup}
            onChooseParameter={chooseParameter}
            onSplit={onSplit}
          />
          {group ? (
            <Picture group={group} reached={reached?.overload} onChoose={chooseOverload} />
          ) : (
            <p class="empty">No two operations share a method and a path.</p>
          )}
        </div>
      </section>
      <RequestForm
        text={text}
        mistake={mistake}
        arrival={arrival}
        pending={pending || sample.pending}
        onEdit={setTyped}
      />
    </div>
  );
}
