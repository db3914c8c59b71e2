/** Runs other programs. Uses Node alone, because it is needed before anything is installed. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program to its end, in the repository unless `cwd` is given, and shows its output. */
export function succeeds(program, args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = program === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

/** As `succeeds`, but a failure throws. */
export function run(program, args, options) {
  if (!succeeds(program, args, options)) throw new Error(`Failed: ${program} ${args.join(' ')}`);
}
