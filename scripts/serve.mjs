/** Serves the repository on localhost, on `PORT` or else the first free port from 8000. */
import { startDevServer } from '@web/dev-server';
import { root } from './run.mjs';

const { config } = await startDevServer({
  config: { rootDir: root, hostname: 'localhost', port: Number(process.env.PORT) || undefined },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});
console.log(`\nThe demo is at http://localhost:${config.port}/demo/ (Ctrl+C stops it)`);
