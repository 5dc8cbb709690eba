import type { Diagnostic, GroupChange } from 'oas-xform';
import type { ComponentChildren } from 'preact';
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

/** As in `2 warnings, 1 note`. */
const tallyOf = (nouns: readonly string[]): string =>
  [...new Set(nouns)].map((noun) => counted(nouns.filter((each) => each === noun).length, noun)).join(', ');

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

interface ListProps {
  label: string;
  /** What stands for the rows while they are folded. */
  tally: string;
  glimpse: string;
  severity?: string;
  children: ComponentChildren[];
}

/** Many rows wait to be asked for, and leave the room to the editors. */
function List({ label, tally, glimpse, severity, children }: ListProps) {
  const list = (
    <ul tabIndex={0} aria-label={label}>
      {children}
    </ul>
  );
  if (children.length <= 2) return <div class="messages">{list}</div>;
  return (
    <details class="messages">
      <summary class={severity}>
        <b>{tally}</b> <small>{glimpse}</small>
      </summary>
      {list}
    </details>
  );
}

const DECISIONS = { renamed: 'renamed path parameter', paired: 'paired response' };

/** The names that changed and the responses that were paired. */
export function Decisions({ groups }: { groups: readonly GroupChange[] }) {
  const decisions = decisionsIn(groups);
  const [first] = decisions;
  if (!first) return null;
  const tally = tallyOf(decisions.map(({ kind }) => DECISIONS[kind]));
  return (
    <List label={tally} tally={tally} glimpse={`${first.operation}: ${first.words}`}>
      {decisions.map(({ kind, operation, words }) => (
        <li>
          <b>{kind}</b>
          <code>{operation}</code>
          <p>{words}</p>
        </li>
      ))}
    </List>
  );
}

export function Messages({ messages, ...shared }: Props) {
  const [first] = messages;
  if (!first) return null;
  const tally = tallyOf(messages.map(({ severity }) => wordFor(severity)));
  return (
    <List label="Messages" tally={tally} glimpse={first.cause} severity={first.severity}>
      {messages.map((message) => (
        <Message message={message} {...shared} />
      ))}
    </List>
  );
}
