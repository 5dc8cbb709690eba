import type { Diagnostic } from 'oas-xform';
import type { Place } from '../editor/places';

interface Props {
  messages: readonly Diagnostic[];
  /** The file in the editor. A message about another cannot lead anywhere. */
  file: string;
  onReveal(place: Place): void;
}

const SEVERITIES = ['error', 'warning', 'info'];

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
  return counts
    .flatMap(([word, count]) => (count === 0 ? [] : `${count} ${word}${count === 1 ? '' : 's'}`))
    .join(', ');
}

function Message({ message, file, onReveal }: Omit<Props, 'messages'> & { message: Diagnostic }) {
  // What is about the settings, or about the whole document, is reported at 1:1.
  const hasNoPlace =
    ['', '<options>'].includes(message.file) ||
    (message.severity === 'info' && message.line + message.column === 2);
  return (
    <li class={message.severity}>
      <b>{wordFor(message.severity)}</b>
      {message.file === file && !hasNoPlace ? (
        <button class="link" onClick={() => onReveal(message)}>
          line {message.line}
        </button>
      ) : (
        <code>{hasNoPlace ? '' : `${message.file}:${message.line}`}</code>
      )}
      <p role={message.severity === 'error' ? 'alert' : undefined}>
        {message.cause} <code>{message.code}</code>
        {message.hint && <small>{message.hint}</small>}
      </p>
    </li>
  );
}

export function Messages({ messages, ...shared }: Props) {
  const [first] = messages;
  if (!first) return null;
  const list = (
    <ul>
      {messages.map((message) => (
        <Message message={message} {...shared} />
      ))}
    </ul>
  );
  if (messages.length <= 2) return <div class="messages">{list}</div>;
  // Notes are about a right result. They wait to be asked for, and leave the room to the editors.
  return (
    <details class="messages" open={first.severity !== 'info'}>
      <summary>
        {tallyOf(messages)} <small>{first.cause}</small>
      </summary>
      {list}
    </details>
  );
}
