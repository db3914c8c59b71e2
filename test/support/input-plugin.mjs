/** The server half of `input.ts`: hands each of the page's requests to the engine's driver. */
export function inputPlugin(driver) {
  const connections = new Map();
  return {
    name: 'real-input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'input') return undefined;
      const run = `${session.id}/${session.testRun}`;
      if (!connections.has(run)) connections.set(run, driver.connect(session.id));
      const device = await connections.get(run);
      const result = await device[payload.action](payload.details);
      // The runner takes a command with no answer for an unknown one.
      return payload.action === 'spokenName' ? { result } : true;
    },
  };
}
