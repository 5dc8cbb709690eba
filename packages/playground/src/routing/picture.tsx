import { useEffect, useRef } from 'preact/hooks';
import { Breakable } from './breakable';
import { branchesOf, nameOf, type Branch, type Group, type Overload } from './group';
import { keepInView } from './keep-in-view';

interface Props {
  group: Group;
  reached: Overload | undefined;
  onChoose(overload: Overload): void;
}

/** The library words a selector as its place, then what must be there. */
function Selector({ words, weak }: { words: string; weak?: boolean }) {
  const [place, ...rest] = words.split(' ');
  return (
    <span class={weak ? 'selector weak' : 'selector'} title={weak ? `${words}: only breaks a tie` : words}>
      <small>{place}</small> {rest.join(' ')}
    </span>
  );
}

function Condition({ overload: { selectedBy, tieBreakers } }: { overload: Overload }) {
  return (
    <div class="condition">
      {selectedBy.map((words) => (
        <Selector words={words} />
      ))}
      {tieBreakers.length > 2 ? (
        <span class="selector weak" title={`These only break a tie: ${tieBreakers.join(', ')}`}>
          {tieBreakers.length} tie-breakers
        </span>
      ) : (
        tieBreakers.map((words) => <Selector words={words} weak />)
      )}
      {selectedBy.length + tieBreakers.length === 0 && <span class="selector weak">no selector</span>}
    </div>
  );
}

function TieMark({ branch: { overloads, ambiguous }, overload }: { branch: Branch; overload: Overload }) {
  if (overloads.length === 1) return overload.deprecated ? <small>deprecated</small> : null;
  const loses = ambiguous ? 'tied, and never reached' : 'deprecated, so it loses';
  return (
    <small class={ambiguous ? 'warning' : ''}>{overload === overloads[0] ? 'wins the tie' : loses}</small>
  );
}

/** A group, drawn as a request that forks by its selectors into the overloads. */
export function Picture({ group, reached, onChoose }: Props) {
  const figure = useRef<HTMLElement>(null);
  useEffect(() => figure.current?.scrollTo({ top: 0 }), [nameOf(group)]);
  useEffect(() => keepInView(figure.current, '.reached'), [group, reached]);
  return (
    <figure class="picture" ref={figure} aria-label={`The overloads of ${nameOf(group)}`}>
      <div class="request">
        <b>{group.method}</b> <Breakable text={group.path} />
      </div>
      <ul>
        {branchesOf(group).map((branch) => (
          <li class={reached && branch.overloads.includes(reached) ? 'reached' : ''}>
            <Condition overload={branch.overloads[0]} />
            <div
              class={branch.overloads.length > 1 ? `ends tie ${branch.ambiguous ? 'ambiguous' : ''}` : 'ends'}
            >
              {branch.overloads.map((overload) => (
                <button
                  class={overload.deprecated ? 'overload deprecated' : 'overload'}
                  aria-current={overload === reached}
                  title="Show it in the document, and try a request for it"
                  onClick={() => onChoose(overload)}
                >
                  <Breakable text={overload.operationId} /> <TieMark branch={branch} overload={overload} />
                </button>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </figure>
  );
}
