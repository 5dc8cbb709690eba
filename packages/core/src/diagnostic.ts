export type Severity = 'error' | 'warning' | 'info';

export interface Position {
  file: string;
  /** 1-based, like `column`. */
  line: number;
  column: number;
}

/** What happened and what to do about it. */
export interface Message {
  /** This is stable across releases, so programs can test it. */
  code: string;
  cause: string;
  hint?: string;
}

export interface Diagnostic extends Position, Message {
  severity: Severity;
}

/** Thrown for input that cannot be converted. When it is thrown, nothing has been changed. */
export class ConversionError extends Error {
  static {
    // The build shortens the names of classes, and Node shows this one when it prints the error.
    Object.defineProperty(this, 'name', { value: 'ConversionError' });
  }

  override readonly name = 'ConversionError';
  readonly diagnostic: Diagnostic;

  constructor(position: Position, message: Message) {
    super(`${position.file}:${position.line}:${position.column} ${message.cause}`);
    this.diagnostic = { severity: 'error', ...message, ...position };
  }
}

export const startOf = (file: string): Position => ({ file, line: 1, column: 1 });
