// Makes docs/playground.png, the picture in the README. It looks best with the fonts Inter and JetBrains Mono.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installChromium, launch } from '../../interop/browser.mjs';
import { installPackages } from '../../interop/dependencies.mjs';
import { nodeForTools } from '../../interop/node.mjs';
import { root } from '../../scripts/project.mjs';
import '../../scripts/set-up.mjs';

installPackages(nodeForTools());
installChromium();
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1026 }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(join(root, 'dist/playground.html')).href);
  await page.getByLabel('For a tool').selectOption('orval');
  await page.getByLabel('Keep overloads separate').check();
  await page.getByText('to dot-segments').first().waitFor();
  await page.getByText('The way back is exact').waitFor();
  await page.getByText('Reaches').waitFor();
  await page.screenshot({ path: join(root, 'docs/playground.png') });
} finally {
  await browser.close();
}
