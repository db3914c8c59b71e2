const waiting = new Set<() => void>();

/** Resolves with the work, or with nothing as soon as the page is going away. */
export function unlessPageExits<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    waiting.add(giveUp);
    void work.then(resolve, reject).finally(() => waiting.delete(giveUp));
  });
}

/** Called once the last saves have begun: a listener that those added would come too late. */
export function announcePageExit(): void {
  for (const giveUp of waiting) giveUp();
}
