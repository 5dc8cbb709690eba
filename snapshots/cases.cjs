const { readdirSync } = require('node:fs');
const { basename, dirname, extname, join } = require('node:path');

/** The options that a file name can ask for, as in `to-discriminator.flat.yaml`. */
const VARIANTS = {
  declared: { multiSegment: ['path'] },
  flat: { queryStyle: 'flat' },
  label: { fragmentStyle: 'label' },
  routable: { fragmentStyle: 'routable' },
  separate: { separate: true },
  strip: { strip: true },
  tag: { tag: 'kind' },
  // Only `undo` brings these back.
  undo: {},
};

/** Every `ENCODING/NAME/to-TARGET.EXT`, `for-TOOL.EXT` and `by-WHAT.EXT`, with the `input.EXT` beside it. */
exports.cases = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((path) => /^(to|for|by)-/.test(basename(path)))
  .sort()
  .map((path) => {
    const [, flag, target, variant] = /^(\w+)-((?:(?<=by-)(?:body|query)\.)?[^.]+)\.?(.*)/.exec(
      basename(path, extname(path)),
    );
    return {
      path,
      from: dirname(dirname(path)),
      variant: flag === 'to' ? variant : 'undo',
      options: { [flag === 'by' ? 'splitBy' : flag]: target, ...VARIANTS[variant] },
      input: join(__dirname, dirname(path), `input${extname(path)}`),
      output: join(__dirname, path),
    };
  });
