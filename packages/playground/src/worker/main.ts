import { ConversionError, type Diagnostic } from 'oas-xform';
import { operations, type Call, type Reply } from './operations';

function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof ConversionError) return error.diagnostic;
  return {
    severity: 'error',
    code: 'internal-error',
    cause: error instanceof Error ? error.message : String(error),
    hint: 'this is a bug in oas-xform: please report it',
    file: '',
    line: 1,
    column: 1,
  };
}

function answer({ name, input }: Call): Reply<unknown> {
  try {
    return { value: operations[name](input as never) };
  } catch (error) {
    return { error: diagnosticOf(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Call>) => self.postMessage(answer(data));
