/** Finds the browsers that the tests drive, and installs those that are missing. */
import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { succeeds } from './run.mjs';

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find(isProgram);
}

function fromSetting(name) {
  const file = process.env[name];
  if (file && !isProgram(file)) throw new Error(`${name} is "${file}", which is not a program.`);
  return file || undefined;
}

function isRootOnDebian() {
  const release = '/etc/os-release';
  return (
    process.getuid?.() === 0 &&
    existsSync(release) &&
    /^ID=debian$/m.test(readFileSync(release, 'utf8'))
  );
}

export function installFromDebian(...packages) {
  if (!isRootOnDebian()) return;
  console.error(`Installing Debian's ${packages.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, yet the install may not need that source.
  succeeds('apt-get', ['update', '-qq'], { env });
  succeeds('apt-get', ['install', '-qq', '-y', '--no-install-recommends', ...packages], { env });
}

export function findOrInstall({ locate, install, advice }) {
  if (!locate()) install();
  const found = locate();
  if (!found) throw new Error(advice);
  return found;
}

/** The path of Chromium: `CHROME_PATH`, then `PATH`, then Playwright's cache, else a new install. */
export function findChromium() {
  return findOrInstall({
    locate: () =>
      fromSetting('CHROME_PATH') ??
      onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome') ??
      [chromium.executablePath()].find(isProgram),
    install: () =>
      isRootOnDebian()
        ? installFromDebian('chromium')
        : succeeds('npm', ['exec', '--no', '--', 'playwright-core', 'install', 'chromium']),
    advice:
      'Chromium was not found and could not be installed. Install Chromium or Chrome (on Debian: ' +
      '"sudo apt-get install chromium"), then put it on PATH or set CHROME_PATH to its program.',
  });
}

/** The path of Firefox: `FIREFOX_PATH`, then `PATH`, else a new install. */
export function findFirefox() {
  return findOrInstall({
    locate: () => fromSetting('FIREFOX_PATH') ?? onPath('firefox', 'firefox-esr'),
    install: () => installFromDebian('firefox-esr'),
    advice:
      'Firefox was not found and could not be installed. Install it (on Debian: "sudo apt-get ' +
      'install firefox-esr"), then put it on PATH or set FIREFOX_PATH to its program.',
  });
}

/** The paths of WebKitGTK's driver and of the X server it draws on: `PATH`, else a new install. */
export function findWebKit() {
  return findOrInstall({
    locate() {
      const programs = { driver: onPath('WebKitWebDriver'), xvfb: onPath('Xvfb') };
      return programs.driver && programs.xvfb ? programs : undefined;
    },
    install: () => installFromDebian('webkit2gtk-driver', 'xvfb'),
    advice:
      'WebKitWebDriver and Xvfb were not both found, and could not be installed. They need Linux ' +
      '(on Debian: "sudo apt-get install webkit2gtk-driver xvfb").',
  });
}

/** Keeps Chromium off the network: tests and benchmarks talk to localhost alone. */
export const chromiumArgs = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** Options for Playwright's `chromium.launch`. */
export function chromiumOptions() {
  return { executablePath: findChromium(), args: chromiumArgs };
}
