/** Runs the browser tests in Firefox, then in WebKit. Arguments go to the test runner. */
import { succeeds } from './run.mjs';

for (const engine of ['firefox', 'webkit']) {
  const args = ['exec', '--no', '--', 'wtr', ...process.argv.slice(2)];
  if (!succeeds('npm', args, { env: { ...process.env, ENGINE: engine } })) process.exitCode = 1;
}
