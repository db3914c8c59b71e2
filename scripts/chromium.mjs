import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findChromium() {
  for (const folder of process.env.PATH.split(delimiter)) {
    try {
      const file = join(folder, 'chromium');
      accessSync(file, constants.X_OK);
      if (statSync(file).isFile()) return file;
    } catch {
      // Not in this folder.
    }
  }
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
