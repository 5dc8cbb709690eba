import type { Arrival } from './group';
import type { RequestText } from './request-text';

interface Props {
  text: RequestText;
  mistake: string | undefined;
  arrival: Arrival | undefined;
  /** Whether `arrival` is still that of an earlier request. */
  pending: boolean;
  onEdit(text: RequestText): void;
}

function Outcome({ arrival: { match, reasons, rewritten } }: { arrival: Arrival }) {
  const parameters = Object.entries(match?.pathParams ?? {}).map(([name, value]) => `${name} = ${value}`);
  return (
    <>
      <p class={match ? 'verdict' : 'verdict warning'}>
        {match ? 'Reaches ' : 'Reaches no operation'}
        {match && <code>{match.operationId}</code>}
      </p>
      {rewritten !== undefined && (
        <p class="rewritten" title="What rewrite(request) gives a server that reads the output of --separate">
          Rewritten to <code>{rewritten}</code>
        </p>
      )}
      <ul>
        {[...reasons, ...parameters].map((reason) => (
          <li>{reason}</li>
        ))}
      </ul>
    </>
  );
}

export function RequestForm({ text, mistake, arrival, pending, onEdit }: Props) {
  const field = (name: keyof RequestText) => ({
    value: text[name],
    spellcheck: false,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onEdit({ ...text, [name]: currentTarget.value }),
  });
  return (
    <section class="request-form" aria-labelledby="try">
      <h2 id="try">Try a request</h2>
      <div class="fields">
        <input aria-label="Method and URL" placeholder="GET /pets?kind=cat" {...field('line')} />
        <textarea aria-label="Headers" placeholder="Header: value" rows={1} {...field('headers')} />
        <textarea aria-label="Body" placeholder="Body: JSON, a form or text" rows={1} {...field('body')} />
        <div class="outcome" role="status" aria-busy={pending}>
          {mistake ? <p class="warning">{mistake}</p> : arrival && <Outcome arrival={arrival} />}
        </div>
      </div>
    </section>
  );
}
