import type { CallExpression, Node } from 'ts-morph';
import { keysOf } from '../syntax/definition';
import { bare } from '../syntax/expression';
import { knowledgeOf, UNKNOWN, type Knowledge } from '../syntax/knowledge';

/** The options of one request, and where they are written. */
export interface Options {
  readonly call: CallExpression;
  readonly init: Node | undefined;
  /** The end of what comes before them. */
  readonly initAt: number;
  readonly known: Knowledge;
}

/** One request that code makes through openapi-fetch. Several may share a key. */
export interface CallSite extends Options {
  /** Undefined where it is not at hand. */
  readonly client?: Node | undefined;
  /** In lower case. Undefined where it is only known at run time. */
  readonly method: string | undefined;
  readonly key: Node;
  /** The names that lead from the call to a path item, as `door` does in `door.POST()`. */
  readonly via?: readonly Node[];
  /** Whether it only names the key, to drop what a cache has for it. */
  readonly isKeyOnly?: boolean;
  /** Whether a hook adds a parameter for the page. */
  readonly isPaged?: boolean;
  /** Whether a cache tells options apart by the identity of any function in them. */
  readonly isCacheKey?: boolean;
}

/** The options that are argument `index` of a call, or would be. */
export function optionsAt(call: CallExpression, index: number): Options {
  const [before, init] = [call.getArguments()[index - 1], call.getArguments()[index]];
  return {
    call,
    init,
    initAt: before?.getEnd() ?? init?.getStart() ?? call.getEnd() - 1,
    known: knowledgeOf(init),
  };
}

/** Options that are given where they cannot be seen. They can neither be read nor changed. */
export const unseenOptions = (call: CallExpression): Options => ({
  call,
  init: call,
  initAt: 0,
  known: UNKNOWN,
});

export function methodIn(argument: Node): string | undefined {
  const [method, ...others] = keysOf(argument);
  return others.length === 0 ? method?.toLowerCase() : undefined;
}

/** Whether the types show that what is called takes any string, as no typed client does. */
export function takesAnyString({ call, key }: CallSite): boolean {
  const index = call.getArguments().findIndex((argument) => bare(argument) === key);
  const signatures = call.getExpression().getType().getCallSignatures();
  return signatures.some((signature) => signature.getParameters()[index]?.getTypeAtLocation(call).isString());
}
