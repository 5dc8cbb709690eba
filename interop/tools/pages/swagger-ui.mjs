import { versions } from '../../dependencies.mjs';
import { exampleName, operationFor, resolved } from '../documents.mjs';
import { expectSame } from '../wire.mjs';
import { ALWAYS_A_BODY, checkPage, expectExampleSent, TOKENS } from './check.mjs';

export { finish } from './check.mjs';
export const version = versions['swagger-ui-dist'];
export const limits = { merged: ALWAYS_A_BODY };

async function fillIn(row, value) {
  const select = row.locator('.parameters-col_description > select');
  if (await select.count()) return select.selectOption(String(value));
  if (!Array.isArray(value)) return row.locator('input').fill(String(value));
  for (const item of value) {
    await row.locator('.json-schema-form-item-add').click();
    await row.locator('input').last().fill(String(item));
  }
}

/** The picker has put in the overload's tag, so the reader types all but that. */
async function editQueryObject(page, row, { query: { Action, ...rest } }) {
  await page.waitForTimeout(500);
  const picked = JSON.parse(await row.locator('textarea').inputValue());
  expectSame('the picked tag', picked.Action, Action);
  await row.locator('textarea').fill(JSON.stringify({ ...picked, ...rest }));
}

/** The reader picks the overload wherever there is a picker, and types in the values that are theirs to give. */
async function read({ page, url, call, trial, sent }) {
  const { id, operation, parameters, pathParams } = operationFor(trial.document, call);
  await page.goto(url);
  const block = page.locator(`#operations-default-${id}`);
  await block.locator('.opblock-summary-control').click();
  await block.locator('.try-out__btn').click();

  const values = { ...pathParams, ...call.query, ...call.headers };
  for (const parameter of parameters) {
    const row = block.locator(`tr[data-param-name="${parameter.name}"]`);
    const example = exampleName(parameter, call.overload);
    if (example) await row.locator('.examples-select select').selectOption(example);
    else if (parameter.name in values) await fillIn(row, values[parameter.name]);
    if (parameter.name === 'params') await editQueryObject(page, row, call);
    // It fills in every object parameter with a sample, which the reader has to clear.
    else if (!(parameter.name in values) && (await row.locator('textarea').count()))
      await row.locator('textarea').clear();
  }
  if (call.body) {
    const body = block.locator('.opblock-section-request-body');
    await body.locator('select.content-type').selectOption(call.mediaType);
    const example = exampleName(
      resolved(trial.document, operation.requestBody).content[call.mediaType],
      call.overload,
    );
    if (example) await body.locator('.examples-select select').selectOption(example);
  }
  // It hands what was typed to its store after a pause.
  await page.waitForTimeout(500);
  const request = sent();
  await block.locator('.execute').click();
  expectExampleSent(await request, call, trial);
}

export const check = checkPage({
  assets: ['swagger-ui-dist/swagger-ui-bundle.js', 'swagger-ui-dist/swagger-ui.css'],
  html: `<link rel="stylesheet" href="swagger-ui.css"><div id="page"></div><script src="swagger-ui-bundle.js"></script>
    <script>
      const onComplete = () => Object.entries(${JSON.stringify(TOKENS)}).forEach((pair) => ui.preauthorizeApiKey(...pair));
      const ui = SwaggerUIBundle({ url: 'openapi.json', dom_id: '#page', validatorUrl: null, onComplete });
    </script>`,
  read,
});
