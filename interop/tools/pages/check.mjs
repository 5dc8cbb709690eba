import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { launch } from '../../browser.mjs';
import { installed } from '../../dependencies.mjs';
import { outlineOf } from '../outline.mjs';
import { expectRequest, expectSame, listen, received } from '../wire.mjs';

let browser;

/** What a reader has entered for the security schemes of the document `credentials`. */
export const TOKENS = { userKey: 'user', adminToken: 'admin' };

/** A limit that Swagger UI and Scalar share. */
export const ALWAYS_A_BODY = { root: 'It fills in the sample body for the overload that has none too.' };

/** @returns {Promise<void>} */
export const finish = async () => void (await browser?.close());

/** A reader sends an example, so the body has the overload's names, types and tag, but not the call's values. */
export function expectExampleSent(request, call, trial) {
  const body = request?.body ? JSON.parse(request.body) : undefined;
  const others = trial.valid.flatMap(({ credentials }) => Object.keys(credentials));
  const foreign = others.find((name) => !(name in call.credentials) && request?.headers[name.toLowerCase()]);
  if (trial.isSeparate && foreign) throw new Error(`${call.overload} sends another overload's ${foreign}`);
  expectRequest(request, { ...call, body: call.body && body });
  expectSame(`${call.overload}: the body`, outlineOf(body), outlineOf(call.body));
  if (trial.unknownTag?.body?.operation)
    expectSame(`${call.overload}: the tag`, body.operation, call.body.operation);
}

/**
 * The check of a reference page. One server has the page, its `assets` from node_modules, the document and the API.
 *
 * `read({ page, url, call, trial, sent })` does what a reader does for one call. `sent()` gives the next API request.
 */
export const checkPage =
  ({ html, assets, read }) =>
  async (trial) => {
    const files = new Map(assets.map((asset) => [`/${basename(asset)}`, readFileSync(installed(asset))]));
    files.set('/', `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`);
    let onRequest;
    const { url, stop } = await listen(async (request, response) => {
      if (files.has(request.url)) return response.end(files.get(request.url));
      onRequest?.(await received(request));
      response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
    });
    files.set('/openapi.json', JSON.stringify({ ...trial.document, servers: [{ url }] }));
    const sent = () =>
      new Promise((resolve) => {
        onRequest = resolve;
        setTimeout(resolve, 15_000).unref();
      });
    const page = await (browser ??= await launch()).newPage({ viewport: { width: 1400, height: 1100 } });
    page.setDefaultTimeout(60_000);
    try {
      for (const call of trial.valid) {
        await page.goto('about:blank');
        await read({ page, url, call, trial, sent });
      }
    } finally {
      await screenshot(page, trial.folder);
      await page.close();
      stop();
    }
  };

/** Into the folder that SCREENSHOTS names, if it names one. */
async function screenshot(page, folder) {
  const { SCREENSHOTS } = process.env;
  if (!SCREENSHOTS) return;
  mkdirSync(SCREENSHOTS, { recursive: true });
  const name = [dirname(dirname(folder)), dirname(folder), folder].map((part) => basename(part)).join('.');
  await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), fullPage: true });
}
