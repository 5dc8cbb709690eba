import { outlineOf } from '../outline.mjs';
import { expectSame, isStream } from '../wire.mjs';
import { checkPage } from './check.mjs';

export { finish } from './check.mjs';

/** Its row keeps fragments, with or without `--separate`. */
export const forms = ['separate'];

/** Redoc sends nothing. Each overload has a menu entry and a section, with samples of its own body and response. */
async function read({ page, url, call }) {
  await page.goto(url);
  await page.locator('.api-info').waitFor();
  const entry = page.locator(`[data-item-id="operation/${call.overload}"]`);
  if ((await entry.count()) === 0) throw new Error(`${call.overload} has no menu entry`);
  const section = page.locator(`[data-section-id="operation/${call.overload}"]`).first();
  const samples = await section
    .locator('.redoc-json code')
    .evaluateAll((all) => all.map((code) => code.textContent));
  const expected = [call.body, !isStream(call) && call.response].filter(Boolean);
  expectSame(
    `${call.overload}: the samples`,
    samples.map((text) => outlineOf(JSON.parse(text))),
    expected.map(outlineOf),
  );
}

export const check = checkPage({
  assets: ['redoc/bundles/redoc.standalone.js'],
  html: '<redoc spec-url="openapi.json"></redoc><script src="redoc.standalone.js"></script>',
  read,
});
