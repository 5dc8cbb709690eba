import type { Inspection } from 'oas-xform';
import { useEffect, useRef } from 'preact/hooks';
import { Breakable } from './breakable';
import { isAmbiguous, type Group, type MultiSegment } from './group';
import { keepInView } from './keep-in-view';

interface Props {
  inspection: Inspection;
  current: Group | undefined;
  onChoose(group: Group): void;
  onChooseParameter(parameter: MultiSegment): void;
  onSplit(by: string): void;
}

/** One stop for the Tab key, however many groups there are. The arrow keys move among them. */
export function GroupList({
  inspection: { groups, multiSegment, splittable },
  current,
  onChoose,
  onChooseParameter,
  onSplit,
}: Props) {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => keepInView(list.current, 'label:has(:checked)'), [current]);
  return (
    <div class="group-list" ref={list}>
      <div role="radiogroup" aria-label="Groups">
        {groups.map((group) => (
          <label>
            <input type="radio" name="group" checked={group === current} onChange={() => onChoose(group)} />
            <b>{group.method}</b>
            <Breakable text={group.path} />
            {isAmbiguous(group) && <small class="warning">tie</small>}
            <small>{group.overloads.length}</small>
          </label>
        ))}
      </div>
      {multiSegment.length > 0 && <h3>Parameters with slashes</h3>}
      {multiSegment.map((parameter) => (
        <button
          title={`${parameter.name} takes ${parameter.takes}`}
          onClick={() => onChooseParameter(parameter)}
        >
          <Breakable text={parameter.path} />
          <small>{parameter.name}</small>
        </button>
      ))}
      {splittable.length > 0 && <h3>Could be split</h3>}
      {splittable.map(({ method, path, by, overloads }) => (
        <button title={`--split-by ${by} gives ${overloads.join(', ')}`} onClick={() => onSplit(by)}>
          <b>{method}</b>
          <Breakable text={path} />
          <small>by {by}</small>
        </button>
      ))}
    </div>
  );
}
