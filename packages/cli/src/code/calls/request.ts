import type { Endpoint } from '../migration/endpoint';
import { ABSENT, type Knowledge } from '../syntax/knowledge';

/** What a call is known to send. */
export class KnownRequest {
  constructor(
    /** The options of the call. */
    readonly init: Knowledge,
    private readonly source: Endpoint,
  ) {}

  field(place: string, name: string): Knowledge {
    const params = this.init.at('params');
    if (place === 'body') return this.init.at('body').at(name);
    if (place === 'header')
      return surest(params.at('header').at(name, true), this.init.at('headers').at(name, true));
    if (place !== 'query') return params.at(place).at(name);

    const { carried, queryObject } = this.source;
    const value = carried.find((token) => token.name === name)?.value;
    if (value !== undefined) return { presence: 'yes', values: [value], at: () => ABSENT };
    const query = params.at('query');
    return queryObject ? surest(query.at(queryObject.name).at(name), query.at(name)) : query.at(name);
  }
}

const surest = (first: Knowledge, second: Knowledge): Knowledge =>
  first.presence === 'yes' || second.presence === 'no' ? first : second;

export const onlyValueOf = ({ presence, values = [] }: Knowledge): string | undefined =>
  presence === 'yes' && new Set(values).size === 1 ? values[0] : undefined;
