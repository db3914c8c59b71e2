/** Serves the repository on localhost, on `PORT` or else the first free port from 8000. */
import { startDevServer } from '@web/dev-server';
import { root } from './run.mjs';

/** The pages' relative links need the folder's last slash. */
const leadToDemo = (context, next) =>
  ['/', '/demo'].includes(context.path) ? context.redirect('/demo/') : next();

const { config } = await startDevServer({
  config: {
    rootDir: root,
    hostname: 'localhost',
    port: Number(process.env.PORT) || undefined,
    middleware: [leadToDemo],
  },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});
console.log(`\nThe demo is at http://localhost:${config.port}/demo/ (Ctrl+C stops it)`);
