import { JSONPath } from 'jsonpath-plus';

/** Evaluates a `[?(…)]` for `jsonpath-plus`, which by itself ignores either every error in one, or none. */

/** Quoted text with no character that means anything in JSONPath. */
export const hide = (quoted: string): string =>
  `'${quoted.replace(/\W/g, (character) => `%${character.charCodeAt(0)}%`)}'`;

const reveal = (code: string): string =>
  code.replace(/'([\w%]*)'/g, (_, hidden: string) =>
    hidden.replace(/%(\d+)%/g, (_, unit: string) => String.fromCharCode(Number(unit))),
  );

/** As much as is needed of the syntax tree of a filter. */
interface Syntax {
  readonly operator?: string;
  readonly left?: Syntax;
  readonly right?: Syntax;
}

interface Script {
  ast: Syntax;
  runInNewContext(context: object): unknown;
}

/** The library's own evaluator, which runs no JavaScript. Its types do not show it. */
function safeScript(code: string): Script {
  const library = JSONPath({ path: '$', json: {}, autostart: false }) as unknown;
  return new (library as { safeVm: { Script: new (code: string) => Script } }).safeVm.Script(code);
}

/** `@.x-legacy` would be a subtraction of a variable, and a filter has none. */
const withHyphenatedNames = (code: string): string =>
  code.replace(/\/(?:[^/\\\s]|\\.)+\/|\.([a-z]\w*(?:-[a-z]\w*)+(?:-\w+)*)/gi, (all, name?: string) =>
    name === undefined ? all : `[${hide(`'${name}'`)}]`,
  );

const isMethod = (name: string): boolean =>
  [String, Array, Number, RegExp].some((kind) => name in kind.prototype);

/** A filter is tried on values of every shape. One that lacks a field or a method is a miss; all else is an error. */
export class Filter {
  private readonly script: Script;
  private readonly syntax: Syntax;
  private readonly unknownMethod: string | undefined;

  constructor(code: string) {
    this.script = safeScript(reveal(withHyphenatedNames(code)));
    this.syntax = this.script.ast;
    this.unknownMethod = code.match(/(?<=\.)\w+(?=\()/g)?.find((name) => !isMethod(name));
  }

  runInNewContext(context: object): unknown {
    if (this.unknownMethod) throw new TypeError(`there is no method ${this.unknownMethod}`);
    return this.evaluate(this.syntax, context);
  }

  /** A miss on one side of `||` leaves the other side its chance. */
  private evaluate(syntax: Syntax, context: object): unknown {
    const { operator, left, right } = syntax;
    if (left && right && operator === '||')
      return this.evaluate(left, context) || this.evaluate(right, context);
    if (left && right && operator === '&&')
      return this.evaluate(left, context) && this.evaluate(right, context);
    try {
      this.script.ast = syntax;
      return this.script.runInNewContext(context);
    } catch (error) {
      if (error instanceof TypeError) return false;
      throw error;
    }
  }
}
