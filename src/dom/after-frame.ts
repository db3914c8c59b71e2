/** Runs once the next frame, with all of its callbacks, is over. */
export function afterFrame(run: () => void): void {
  requestAnimationFrame(() => setTimeout(run));
}
