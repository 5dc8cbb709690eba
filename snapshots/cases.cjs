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

/** Every `ENCODING/NAME/to-TARGET.EXT` and `for-TOOL.EXT`, with the `input.EXT` beside it. */
exports.cases = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((path) => /^(to|for)-/.test(basename(path)))
  .sort()
  .map((path) => {
    const [, flag, target, variant] = /^(\w+)-([^.]+)\.?(.*)/.exec(basename(path, extname(path)));
    return {
      path,
      from: dirname(dirname(path)),
      variant: flag === 'for' ? 'undo' : variant,
      options: { [flag]: target, ...VARIANTS[variant] },
      input: join(__dirname, dirname(path), `input${extname(path)}`),
      output: join(__dirname, path),
    };
  });
