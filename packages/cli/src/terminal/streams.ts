import { fstatSync, writeFileSync } from 'node:fs';

type Done = (error?: Error | null) => void;

/** Standard output or standard error, which takes all that it is given or says that it has not. */
export class StandardStream {
  private writer: ((content: string | Buffer, done?: Done) => boolean) | undefined;

  constructor(
    private readonly name: 'stdout' | 'stderr',
    private readonly onLoss: (error: Error) => void = () => undefined,
  ) {}

  /** As `write` of a stream: false asks the caller to wait for `done`. */
  write(content: string | Buffer, done?: Done): boolean {
    return (this.writer ??= this.open())(content, done);
  }

  private open(): (content: string | Buffer, done?: Done) => boolean {
    const stream = process[this.name];
    if (stream.isTTY || isPipe(stream.fd)) {
      // A reader such as `head` may leave early: that is no error, and files still get written.
      stream.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || this.lose(error));
      return (content, done) => stream.write(content, done);
    }
    // For a file, Node's stream does not look at how much a write took, and so misses a disk that fills up.
    return (content, done) => {
      try {
        writeFileSync(stream.fd, content);
        done?.();
        return true;
      } catch (error) {
        this.lose(error as Error);
        done?.(error as Error);
        return false;
      }
    };
  }

  /** What would follow a gap is dropped, and the exit code is 2 whatever the command makes it. */
  private lose(error: Error): void {
    this.writer = (_, done) => {
      done?.(error);
      return false;
    };
    process.once('exit', () => (process.exitCode = 2));
    this.onLoss(error);
  }
}

function isPipe(descriptor: number): boolean {
  // Without `bigint`, Node keeps the result in a buffer that its `realpath` reads too. After a pipe, that stops
  // following links, and a package that pnpm has linked cannot be loaded.
  const stats = fstatSync(descriptor, { bigint: true });
  return !stats.isFile() && !stats.isCharacterDevice() && !stats.isBlockDevice();
}
