import { JSONPath } from 'jsonpath-plus';

/** Evaluates `[?(…)]` filters for `jsonpath-plus`, which on its own either ignores all errors in a filter or none. */

/** Encodes a quoted string so that it contains no character that is special in JSONPath. `reveal` decodes it. */
export const hide = (quoted: string): string =>
  `'${quoted.replace(/\W/g, (character) => `%${character.charCodeAt(0)}%`)}'`;

const reveal = (code: string): string =>
  code.replace(/'([\w%]*)'/g, (_, hidden: string) =>
    hidden.replace(/%(\d+)%/g, (_, unit: string) => String.fromCharCode(Number(unit))),
  );

/** The part of a filter's syntax tree that we use. */
interface Syntax {
  readonly operator?: string;
  readonly left?: Syntax;
  readonly right?: Syntax;
}

interface Script {
  ast: Syntax;
  runInNewContext(context: object): unknown;
}

/** Compiles a filter with the library's safe evaluator, which runs no JavaScript. Its type declarations omit it. */
function safeScript(code: string): Script {
  const library = JSONPath({ path: '$', json: {}, autostart: false }) as unknown;
  return new (library as { safeVm: { Script: new (code: string) => Script } }).safeVm.Script(code);
}

/** Rewrites `@.x-legacy` as `@['x-legacy']`, since it would otherwise be parsed as a subtraction. */
const withHyphenatedNames = (code: string): string =>
  code.replace(/\/(?:[^/\\\s]|\\.)+\/|\.([a-z]\w*(?:-[a-z]\w*)+(?:-\w+)*)/gi, (all, name?: string) =>
    name === undefined ? all : `[${hide(`'${name}'`)}]`,
  );

const isMethod = (name: string): boolean =>
  [String, Array, Number, RegExp].some((kind) => name in kind.prototype);

/** A filter runs on values of every shape, so a missing field or method is just no match. Other errors are thrown. */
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

  /** Evaluates the sides of `||` and `&&` separately, so that a missing field on one side does not fail the other. */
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
