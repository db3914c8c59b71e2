/**
 * A test runner launcher that shows one test file at a time in a single, focused tab.
 * `open` starts the browser and returns `{visit(url), close(), devices}`.
 */
export function singleTabDriver(name, open) {
  let opening;
  let current;
  return {
    launcher: {
      name,
      type: 'single-tab',
      concurrency: 1,
      async startSession(id, url) {
        current = { id, url };
        const browser = await (opening ??= open());
        await browser.visit(url);
      },
      async stopSession() {
        current = undefined;
        const browser = await opening;
        await browser.visit('about:blank');
        return {};
      },
      async stop() {
        // A failure to open has already been reported by startSession.
        const browser = await opening?.catch(() => undefined);
        await browser?.close();
      },
      isActive: (id) => current?.id === id,
      getBrowserUrl: () => current?.url,
      startDebugSession: () => Promise.reject(new Error('Debugging needs ENGINE=chromium.')),
    },
    connect: async () => (await opening).devices,
  };
}
