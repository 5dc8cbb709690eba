import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** For each browser: the variable that can hold its path, and its commands. The first is also Debian's package. */
const CHROMIUM = { variable: 'CHROMIUM', names: ['chromium', 'chromium-browser', 'google-chrome'] };
const FIREFOX = { variable: 'FIREFOX', names: ['firefox-esr', 'firefox'] };

/** @type {(browser: typeof CHROMIUM) => string | undefined} */
const find = ({ variable, names }) =>
  process.env[variable] ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** Installs Debian's build of a browser if there is none, and this user may. @type {(browser: typeof CHROMIUM) => void} */
function install(browser) {
  if (find(browser)) return;
  const [name] = browser.names;
  const apt = (...args) =>
    spawnSync('apt-get', ['-qq', ...args], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: ['ignore', 'ignore', 2],
    });
  if (process.getuid?.() === 0) {
    console.error(`Installing ${name} with apt-get`);
    apt('update');
    apt('install', '-y', '--no-install-recommends', name, 'fonts-dejavu-core');
  }
  if (!find(browser))
    throw new Error(`${name} is missing. Install it, or put its path in ${browser.variable}.`);
}

export const installChromium = () => install(CHROMIUM);
export const installFirefox = () => install(FIREFOX);

/** Headless Chromium, which can reach nothing but loopback. @returns {Promise<import('playwright-core').Browser>} */
export async function launch() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: find(CHROMIUM),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}

/** The most that Firefox may take to start, or to answer a command, on a busy machine. */
const PATIENCE_MS = 180_000;

/**
 * Headless Firefox over WebDriver BiDi, with telemetry off, and with no name lookups, so that it reaches no host.
 * Playwright drives only its own build of Firefox.
 *
 * @returns {Promise<import('puppeteer-core').Browser>}
 */
export async function launchFirefox() {
  const { default: puppeteer } = await import('puppeteer-core');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: find(FIREFOX),
    timeout: PATIENCE_MS,
    protocolTimeout: PATIENCE_MS,
    env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: '1' },
    extraPrefsFirefox: {
      'app.normandy.enabled': false,
      'datareporting.healthreport.uploadEnabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'datareporting.usage.uploadEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'toolkit.telemetry.enabled': false,
      'toolkit.telemetry.unified': false,
    },
  });
}
