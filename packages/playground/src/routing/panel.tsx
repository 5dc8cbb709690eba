import type { Inspection } from 'oas-xform';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Place, Side } from '../editor/places';
import type { Job } from '../job';
import { Divider } from '../page/divider';
import { useAnswer } from '../worker/client';
import type { Input } from '../worker/operations';
import { counterpartOf, reachedIn, type Group, type MultiSegment, type Overload } from './group';
import { GroupList } from './group-list';
import { Picture } from './picture';
import { RequestForm } from './request-form';
import { requestOf, type RequestText } from './request-text';

interface Props {
  /** The job that `inspection` is of. */
  job: Job;
  inspection: Inspection;
  /** The same, of the output. */
  converted: Inspection | undefined;
  /** Whether the document has since been edited into one that cannot be read. */
  isStale: boolean;
  onReveal(side: Side, place: Place): void;
}

const largestOf = (groups: readonly Group[]): Group | undefined =>
  groups.toSorted((a, b) => b.overloads.length - a.overloads.length)[0];

/** The panel's first height, as a percentage of the window: room for a request and its answer, or for a large group. */
function shareFor(group: Group | undefined): number {
  const pixels = group && group.overloads.length > 5 ? 300 : 216;
  return Math.min((100 * pixels) / innerHeight, 35);
}

/** An overload with a selector makes a more telling first request than the default one. */
function firstQuestion(job: Job, group: Group | undefined): Input<'sample'> | undefined {
  const overload = group?.overloads.find(({ selectedBy }) => selectedBy.length > 0) ?? group?.overloads[0];
  return group && overload && { job, group, overload };
}

function GroupLinks({
  group,
  converted,
  onReveal,
}: Pick<Props, 'converted' | 'onReveal'> & { group: Group }) {
  const link = (side: Side, [first]: readonly Overload[] = []) => (
    <button
      class="link"
      disabled={!first}
      aria-label={`Show the group in the ${side}`}
      onClick={() => first && onReveal(side, first)}
    >
      {side}
    </button>
  );
  return (
    <small>
      Show it in the {link('input', group.overloads)} or the{' '}
      {link('output', counterpartOf(group, converted?.groups ?? [])?.overloads)}
    </small>
  );
}

/** The groups of a document, one of them as a picture, and a request to send through it. */
export function RoutingPanel({ job, inspection, converted, isStale, onReveal }: Props) {
  const {
    groups,
    multiSegment: [parameter],
  } = inspection;
  const [position, setPosition] = useState(() => groups.findIndex((each) => each === largestOf(groups)));
  const group = groups[position] ?? groups[0];
  const [share, setShare] = useState(shareFor(group));
  const [text, setText] = useState<RequestText>({ line: '', headers: '', body: '' });

  const [question, setQuestion] = useState(
    () => firstQuestion(job, group) ?? (parameter && { job, parameter }),
  );
  const sample = useAnswer('sample', question).value;
  // At once: a later effect could overwrite what has been typed since.
  useLayoutEffect(() => sample && setText(sample), [sample]);

  const { request, mistake } = useMemo(() => requestOf(text), [text]);
  const arrival = useAnswer(
    'route',
    useMemo(() => request && { job, request }, [job, request]),
  ).value;
  useEffect(() => {
    const reached = groups.findIndex((each) => reachedIn(each, arrival));
    if (reached >= 0 && !(group && reachedIn(group, arrival))) setPosition(reached);
  }, [arrival]);

  function chooseGroup(chosen: Group): void {
    setPosition(groups.indexOf(chosen));
    setQuestion(firstQuestion(job, chosen));
  }

  function chooseOverload(overload: Overload): void {
    setQuestion(group && { job, group, overload });
    onReveal('input', overload);
  }

  function chooseParameter(chosen: MultiSegment): void {
    setQuestion({ job, parameter: chosen });
    onReveal('input', chosen);
  }

  function edit(typed: RequestText): void {
    setQuestion(undefined);
    setText(typed);
  }

  return (
    <div class="routing" style={{ '--share': share }} inert={isStale}>
      <Divider label="Height of the groups" share={share} onChange={setShare} />
      <section aria-labelledby="groups">
        <div class="heading">
          <h2 id="groups">
            Groups <small>operations that share a method and a path</small>
          </h2>
          {group && <GroupLinks group={group} converted={converted} onReveal={onReveal} />}
        </div>
        <div class="groups">
          <GroupList
            inspection={inspection}
            current={group}
            onChoose={chooseGroup}
            onChooseParameter={chooseParameter}
          />
          {group ? (
            <Picture group={group} reached={reachedIn(group, arrival)} onChoose={chooseOverload} />
          ) : (
            <p class="empty">No two operations share a method and a path.</p>
          )}
        </div>
      </section>
      <RequestForm text={text} mistake={mistake} arrival={arrival} onEdit={edit} />
    </div>
  );
}
