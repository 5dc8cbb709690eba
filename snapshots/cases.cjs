const { readdirSync } = require('node:fs');
const { basename, dirname, extname, join } = require('node:path');

/** The options that a file name can ask for, as in `to-discriminator.flat.yaml`. */
const VARIANTS = {
  declared: { multiSegment: ['path'] },
  flat: { queryStyle: 'flat' },
  label: { fragmentStyle: 'label' },
  routable: { fragmentStyle: 'routable' },
  strip: { strip: true },
  tag: { tag: 'kind' },
  // Only `undo` brings these back.
  undo: {},
};

/** Every `ENCODING/NAME/to-TARGET.EXT`, with the `input.EXT` beside it. */
exports.cases = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((path) => basename(path).startsWith('to-'))
  .sort()
  .map((path) => {
    const [to, variant] = basename(path, extname(path)).slice('to-'.length).split('.');
    return {
      path,
      from: dirname(dirname(path)),
      variant,
      options: { to, ...VARIANTS[variant] },
      input: join(__dirname, dirname(path), `input${extname(path)}`),
      output: join(__dirname, path),
    };
  });
