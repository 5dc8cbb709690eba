// The published library. Whatever is exported here has to keep working.
export { convert, pipeline, type ConvertOptions } from '@oas-xform/transforms';
export { ConversionError, type Diagnostic, type Result } from '@oas-xform/core';
