import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { wordAt } from '../tree/common-words';
import { newScalar, type Scalar, type Origin } from '../tree/node';

const NUMBER =
  /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

/** Returns the type of an unquoted scalar under the core schema of YAML 1.2, which OpenAPI recommends. */
function typeOfPlain(text: string): Scalar['type'] {
  if (text.length <= 5) {
    if (/^(?:|~|null|Null|NULL)$/.test(text)) return 'null';
    if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return 'boolean';
  }
  return text.charCodeAt(0) <= 57 && NUMBER.test(text) ? 'number' : 'string';
}

/** Decodes the text of a scalar event. The parser marks it `fast` if it has nothing to decode. */
export const textOfEvent = (text: string, event: ScalarEvent): string =>
  event.fast ? wordAt(text, event.valueStart, event.valueEnd) : getScalarValue(text, event);

export const isBlockScalar = ({ style }: ScalarEvent): boolean =>
  style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK;

const LONGEST_EAGER = 80;

/** A long string with folds or escapes, as most descriptions are. It is decoded only when asked for, which is rare. */
class LongScalar implements Scalar {
  readonly kind = 'scalar';
  readonly type = 'string';
  readonly tag = undefined;
  private decoded: string | undefined = undefined;

  constructor(
    readonly origin: Origin,
    readonly anchor: string | undefined,
    private readonly event: ScalarEvent,
  ) {}

  get text(): string {
    return (this.decoded ??= getScalarValue(this.origin.source.text, this.event));
  }

  /** Whether the event has the same source text except for indentation, which matters only in a block scalar. */
  isSpelledAs(event: ScalarEvent, text: string): boolean {
    if (event.style !== this.event.style || isBlockScalar(event)) return false;
    return unindented(event, text) === unindented(this.event, this.origin.source.text);
  }
}

const unindented = ({ valueStart, valueEnd }: ScalarEvent, text: string): string =>
  text.slice(valueStart, valueEnd).replace(/\n +/g, '\n');

/** Whether an event without a tag has exactly the type and text of the scalar. */
export function isScalarOf(scalar: Scalar, event: ScalarEvent, text: string): boolean {
  if (scalar instanceof LongScalar && scalar.isSpelledAs(event, text)) return true;
  const value = textOfEvent(text, event);
  const type = event.style === SCALAR_STYLE.PLAIN ? typeOfPlain(value) : 'string';
  return scalar.type === type && scalar.text === value;
}

export function scalarOf(event: ScalarEvent, origin: Origin, anchor?: string, tag?: string): Scalar {
  if (tag === undefined && event.valueEnd - event.valueStart > LONGEST_EAGER && !event.fast)
    return new LongScalar(origin, anchor, event);
  const text = event.valueStart < 0 ? '' : textOfEvent(origin.source.text, event);
  const resolves =
    tag === undefined ? event.style === SCALAR_STYLE.PLAIN : /^!!(?:int|float|bool|null)$/.test(tag);
  return newScalar(resolves ? typeOfPlain(text) : 'string', text, origin, anchor, tag);
}
