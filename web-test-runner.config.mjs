import { createServer } from 'node:net';
import { once } from 'node:events';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromium } from './test/support/drivers/chromium.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';

const driver = chromium();

/** The runner's own search starts at 8000, where two runs that start together collide. */
async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export default {
  files: 'test/browser/**/*.test.ts',
  port: await freePort(),
  concurrency: 1,
  browsers: [driver.launcher],
  // Production Lit is what users get, and it prints no development warnings.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    inputPlugin(driver),
  ],
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en">
      <head><title>grid-board tests</title></head>
      <body>
        <script type="module">
          import { preparePage } from '/test/support/input.ts';
          await preparePage();
          await import('${testFramework}');
        </script>
      </body>
    </html>`,
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
