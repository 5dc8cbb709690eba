import type { Arrival } from '../worker/operations';
import type { RequestText } from './request-text';

interface Props {
  text: RequestText;
  mistake: string | undefined;
  arrival: Arrival | undefined;
  onEdit(text: RequestText): void;
}

function Outcome({ arrival: { match, reasons } }: { arrival: Arrival }) {
  const parameters = Object.entries(match?.pathParams ?? {}).map(([name, value]) => `${name} = ${value}`);
  return (
    <>
      <p class={match ? 'verdict' : 'verdict warning'}>
        {match ? 'Reaches ' : 'Reaches no operation'}
        {match && <code>{match.operationId}</code>}
      </p>
      <ul>
        {[...reasons, ...parameters].map((reason) => (
          <li>{reason}</li>
        ))}
      </ul>
    </>
  );
}

export function RequestForm({ text, mistake, arrival, onEdit }: Props) {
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
        <textarea aria-label="Body" placeholder="Body, as JSON or a form" rows={1} {...field('body')} />
        <div class="outcome" role="status">
          {mistake ? <p class="quiet">{mistake}</p> : arrival && <Outcome arrival={arrival} />}
        </div>
      </div>
    </section>
  );
}
