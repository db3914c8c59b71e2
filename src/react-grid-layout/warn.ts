const given = new Set<string>();

/** A component renders many times, and each would say the same. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`grid-board/react-grid-layout: ${message}`);
}
