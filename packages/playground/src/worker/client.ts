import code from 'bundled-worker';
import { useEffect, useState } from 'preact/hooks';
import type { Call, Input, Name, Output, Reply } from './operations';

interface Question extends Call {
  answer(reply: Reply<never>): void;
}

/** Work that nobody waits for any more is cut short after this long. A new worker starts cold. */
const PATIENCE_MS = 2000;

const CRASH: Reply<never> = {
  error: {
    severity: 'error',
    code: 'internal-error',
    cause: 'the browser stopped the conversion',
    hint: 'the document may be too large for a page: use the command line',
    file: '',
    line: 1,
    column: 1,
  },
};

/** Puts one question at a time to a worker. One that is withdrawn before its turn is never asked. */
class Engine {
  private readonly url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  private readonly waiting = new Set<Question>();
  private worker = this.start();
  private current: Question | undefined;

  /** Gives the function that withdraws the question. */
  ask(question: Question): () => void {
    this.waiting.add(question);
    this.next();
    return () => {
      if (this.waiting.delete(question) && this.current === question)
        setTimeout(() => this.current === question && this.restart(), PATIENCE_MS);
    };
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<Reply<never>>) => this.finish(data);
    worker.onerror = () => this.restart();
    return worker;
  }

  private restart(): void {
    if (!this.current) return;
    this.worker.terminate();
    this.worker = this.start();
    this.finish(CRASH);
  }

  private finish(reply: Reply<never>): void {
    if (this.current && this.waiting.delete(this.current)) this.current.answer(reply);
    this.current = undefined;
    this.next();
  }

  private next(): void {
    if (this.current) return;
    [this.current] = this.waiting;
    if (this.current) this.worker.postMessage({ name: this.current.name, input: this.current.input });
  }
}

const engine = new Engine();

/** The worker's answer, for something that the user has asked for once. */
export const answerTo = <N extends Name>(name: N, input: Input<N>): Promise<Reply<Output<N>>> =>
  new Promise((answer) => engine.ask({ name, input, answer }));

export type Answer<N extends Name> = Partial<Reply<Output<N>>> & {
  /** What was asked. While `pending`, that is the earlier input. */
  input?: Input<N>;
  pending: boolean;
};

/** The worker's answer for `input`, which is compared by identity. The last answer stays until the next is in. */
export function useAnswer<N extends Name>(name: N, input: Input<N> | undefined): Answer<N> {
  const [last, setLast] = useState<Reply<Output<N>> & { input: Input<N> }>();
  useEffect(() => {
    if (input === undefined) return setLast(undefined);
    return engine.ask({ name, input, answer: (reply) => setLast({ ...reply, input }) });
  }, [name, input]);
  return input === undefined ? { pending: false } : { ...last, pending: last?.input !== input };
}
