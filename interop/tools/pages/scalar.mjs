import { versions } from '../../dependencies.mjs';
import { exampleName, operationFor, resolved } from '../documents.mjs';
import { ALWAYS_A_BODY, checkPage, expectExampleSent, TOKENS } from './check.mjs';

export { finish } from './check.mjs';
export const version = versions['@scalar/api-reference'];
export const limits = {
  merged: {
    ...ALWAYS_A_BODY,
    credentials: "It sends the first overload's credentials, until the reader picks another scheme.",
  },
};

/** The picker shows the name of the example that is chosen. */
async function pick(page, section, holder, overload) {
  const [first] = Object.keys(holder.examples);
  await section
    .getByRole('group', { name: /^Request Example/ })
    .getByRole('button', { name: first, exact: true })
    .click();
  await page.getByRole('option', { name: exampleName(holder, overload), exact: true }).click();
}

async function fillIn(page, name, value) {
  const included = page.getByRole('checkbox', { name: `Include ${name} in request` });
  const row = page.getByRole('row').filter({ has: included });
  const list = row.getByRole('cell').nth(2).getByRole('button').first();
  const field = row.getByRole('combobox', { name: 'Value' });
  if (await field.count()) {
    await field.fill(String(value));
    await field.blur();
  } else {
    await list.click();
    await page.getByRole('menuitem', { name: String(value), exact: true }).click();
  }
  await included.check();
}

/** The reader picks the overload, opens the client, and types in the values that are theirs to give. */
async function read({ page, url, call, trial, sent }) {
  const { template, operation, parameters, pathParams } = operationFor(trial.document, call);
  await page.goto(url);
  const test = page.getByRole('button', { name: `Test Request (${call.method.toLowerCase()} ${template})` });
  const section = page.getByRole('region').filter({ has: test }).last();
  await page.getByRole('main').getByRole('heading').first().waitFor();
  // It renders only the first few sections, until the reader picks another in the sidebar.
  await page.locator(`[data-sidebar-id$="/${call.method}${template}"]`).first().click();
  const content = resolved(trial.document, operation.requestBody)?.content[call.mediaType];
  const hasPicker = Object.keys(content?.examples ?? {}).length > 1;
  if (hasPicker) await pick(page, section, content, call.overload);
  await test.click();
  if (call.mediaType !== 'application/json' && !trial.isSeparate) {
    await page.getByRole('dialog').getByRole('button', { name: 'JSON', exact: true }).click();
    await page.getByRole('option', { name: call.mediaType, exact: true }).click();
  }

  for (const [name, value] of Object.entries({ ...pathParams, ...call.query, ...call.headers })) {
    const parameter = parameters.find((each) => each.name === name);
    if (parameter && !(hasPicker && exampleName(parameter, call.overload))) await fillIn(page, name, value);
  }
  await page.waitForTimeout(500);
  const request = sent();
  await page.getByRole('button', { name: /^Send \w+ request to/ }).click();
  expectExampleSent(await request, call, trial);
}

const SETTINGS = {
  url: 'openapi.json',
  authentication: {
    securitySchemes: { userKey: { value: TOKENS.userKey }, adminToken: { token: TOKENS.adminToken } },
  },
  // These three keep the page from calling its maker.
  telemetry: false,
  withDefaultFonts: false,
  agent: { disabled: true },
};

export const check = checkPage({
  assets: ['@scalar/api-reference/dist/browser/standalone.js'],
  html: `<div id="page"></div><script src="standalone.js"></script>
    <script>Scalar.createApiReference('#page', ${JSON.stringify(SETTINGS)})</script>`,
  read,
});
