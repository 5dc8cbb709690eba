// Makes docs/playground.png, the picture in the README.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installChromium, launch } from '../../interop/browser.mjs';
import { installPackages } from '../../interop/dependencies.mjs';
import { root } from '../../scripts/project.mjs';
import '../../scripts/set-up.mjs';

installPackages();
installChromium();
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1026 }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(join(root, 'dist/playground.html')).href);
  await page.getByText('The way back is exact').waitFor();
  await page.getByText('Reaches').waitFor();
  await page.screenshot({ path: join(root, 'docs/playground.png') });
} finally {
  await browser.close();
}
