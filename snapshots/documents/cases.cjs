const { readdirSync, readFileSync } = require('node:fs');
const { join: path } = require('node:path');

/** The options that the name of an output asks for, as in `joined.by.yaml`. */
const VARIANTS = {
  by: { by: 'header.Api-Version' },
  discriminator: { by: 'header.Api-Version', to: 'discriminator' },
  versions: { to: 'versions' },
};

const foldersIn = (kind) =>
  readdirSync(path(__dirname, kind)).map((name) => ({ name, folder: path(__dirname, kind, name) }));

/** Every `join/NAME/joined*`, with the other files of its folder as the documents. */
exports.joins = foldersIn('join').flatMap(({ name, folder }) => {
  const files = readdirSync(folder).sort();
  const documents = files
    .filter((file) => !file.startsWith('joined'))
    .map((file) => ({ file, text: readFileSync(path(folder, file), 'utf8') }));
  return files
    .filter((file) => file.startsWith('joined'))
    .map((file) => ({
      name: `${name}/${file}`,
      documents,
      options: VARIANTS[file.split('.')[1]],
      output: path(folder, file),
    }));
});

/** Every `split/NAME/api.yaml`. Beside it is `api.VERSION.yaml` for each version. */
exports.splits = foldersIn('split').map(({ name, folder }) => ({
  name,
  folder,
  text: readFileSync(path(folder, 'api.yaml'), 'utf8'),
  outputOf: (version) => path(folder, `api.${version}.yaml`),
}));
