import type { Diagnostic, GroupChange } from 'oas-xform';
import type { Place } from '../editor/places';
import { filesIn, type Source } from '../job';
import { counted, decisionsIn } from '../summary';

interface Props {
  messages: readonly Diagnostic[];
  source: Source;
  onReveal(place: Place): void;
}

const SEVERITIES = ['warning', 'info'];

/** What the conversion says, and what routing warns of, such as ties. Each once, and the gravest first. */
export function messagesOf(conversion: readonly Diagnostic[], routing: readonly Diagnostic[]): Diagnostic[] {
  const all = [...conversion, ...routing.filter(({ severity }) => severity !== 'info')];
  const distinct = new Map(all.map((each) => [`${each.file}:${each.line} ${each.cause}`, each]));
  return [...distinct.values()].sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
}

const wordFor = (severity: string): string => (severity === 'info' ? 'note' : severity);

function tallyOf(messages: readonly Diagnostic[]): string {
  const counts = SEVERITIES.map(
    (severity) => [wordFor(severity), messages.filter((each) => each.severity === severity).length] as const,
  );
  return counts.flatMap(([word, count]) => (count === 0 ? [] : counted(count, word))).join(', ');
}

type MessageProps = Omit<Props, 'messages'> & { message: Diagnostic };

function Where({ message, source, onReveal }: MessageProps) {
  // What is about the settings, or about the whole document, is reported at 1:1.
  const hasNoPlace =
    !filesIn(source).includes(message.file) ||
    (message.severity === 'info' && message.line + message.column === 2);
  if (hasNoPlace) return <span />;
  return (
    <button class="link" onClick={() => onReveal(message)}>
      {source.referenced ? `${message.file}:${message.line}` : `line ${message.line}`}
    </button>
  );
}

/** The error that stands where the output would. */
export function Failure(props: MessageProps) {
  const { cause, code, hint } = props.message;
  return (
    <div class="failure" role="alert">
      <p>
        <b>Not converted</b> <Where {...props} />
      </p>
      <p class="cause">{cause}</p>
      {hint && <p>{hint}</p>}
      <code>{code}</code>
    </div>
  );
}

function Message(props: MessageProps) {
  const { severity, cause, code, hint } = props.message;
  return (
    <li class={severity}>
      <b>{wordFor(severity)}</b>
      <Where {...props} />
      <p>
        {cause} <code>{code}</code>
        {hint && <small>{hint}</small>}
      </p>
    </li>
  );
}

/** Names that changed and responses that were paired. None is left out or folded away, as callers depend on them. */
export function Decisions({ groups }: { groups: readonly GroupChange[] }) {
  const decisions = decisionsIn(groups);
  if (decisions.length === 0) return null;
  return (
    <div class="messages decisions">
      <ul tabIndex={0} aria-label="Renamed parameters and paired responses">
        {decisions.map(({ kind, operation, words }) => (
          <li>
            <b>{kind}</b>
            <code>{operation}</code>
            <p>{words}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Messages({ messages, ...shared }: Props) {
  const [first] = messages;
  if (!first) return null;
  const list = (
    <ul tabIndex={0} aria-label="Messages">
      {messages.map((message) => (
        <Message message={message} {...shared} />
      ))}
    </ul>
  );
  if (messages.length <= 2) return <div class="messages">{list}</div>;
  // Many wait to be asked for, and leave the room to the editors.
  return (
    <details class="messages">
      <summary class={first.severity}>
        <b>{tallyOf(messages)}</b> <small>{first.cause}</small>
      </summary>
      {list}
    </details>
  );
}
