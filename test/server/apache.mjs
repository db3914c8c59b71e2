/** Debian's Apache with mod_dav, on loopback, over a temporary folder. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findOrInstall, installFromDebian } from '../../scripts/browsers.mjs';
import { freePort } from '../../scripts/free-port.mjs';

const PROGRAM = '/usr/sbin/apache2';
const MODULES = ['mpm_event', 'authz_core', 'alias', 'dav', 'dav_fs', 'deflate'];

const configuration = (folder, port) => `
  ${MODULES.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join('\n')}
  ServerName localhost
  Listen 127.0.0.1:${port}
  ${process.getuid() === 0 ? 'User www-data\nGroup www-data' : ''}
  DefaultRuntimeDir ${folder}
  PidFile ${folder}/pid
  ErrorLog ${folder}/errors
  DocumentRoot ${folder}/www
  DavLockDB ${folder}/locks/db
  <LocationMatch "\\.html$">
    ForceType text/html
  </LocationMatch>
  <Location /layouts>
    Dav On
    ForceType application/json
  </Location>
  <Location /layouts/compressed>
    SetOutputFilter DEFLATE
  </Location>
  RedirectMatch 303 ^/signed-out /login.html
`;

/** Serves `files`, by name, and takes PUT under /layouts. */
export async function startApache(files) {
  const program = findOrInstall({
    locate: () => existsSync(PROGRAM) && PROGRAM,
    install: () => installFromDebian('apache2-bin'),
    advice: `${PROGRAM} was not found and could not be installed ("sudo apt-get install apache2-bin").`,
  });
  const folder = mkdtempSync(join(tmpdir(), 'grid-board-apache-'));
  chmodSync(folder, 0o755);
  for (const writable of ['locks', 'www/layouts']) {
    mkdirSync(join(folder, writable), { recursive: true });
    chmodSync(join(folder, writable), 0o777);
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, 'www', name), text);
  const port = await freePort();
  writeFileSync(join(folder, 'conf'), configuration(folder, port));

  // Apache signals its whole process group when it stops, so it gets one of its own.
  const options = { stdio: 'inherit', detached: true };
  const server = spawn(program, ['-d', folder, '-f', 'conf', '-DFOREGROUND'], options);
  const exited = once(server, 'exit');
  process.once('exit', () => server.kill());
  const origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(origin, { method: 'HEAD' }).catch(() => false))) {
    if (server.exitCode !== null) throw new Error(`Apache did not start; see ${folder}/errors.`);
    await pause(50);
  }
  return {
    origin,
    async stop() {
      server.kill();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
