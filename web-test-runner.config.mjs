import { esbuildPlugin } from '@web/dev-server-esbuild';
import { freePort } from './scripts/free-port.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';

const engines = ['chromium', 'firefox', 'webkit'];
const engine = process.env.ENGINE || 'chromium';
if (!engines.includes(engine)) {
  throw new Error(`ENGINE is "${engine}"; it must be one of ${engines.join(', ')}.`);
}
const driver = (await import(`./test/support/drivers/${engine}.mjs`))[engine]();

export default {
  files: 'test/browser/**/*.test.ts',
  port: await freePort(),
  // Each of Chromium's pages has its own storage and focus. The other engines have one tab.
  concurrency: engine === 'chromium' ? 2 : 1,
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
