/** Apps in TypeScript compile with react-grid-layout's types, and with the import changed. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/run.mjs';
import { output, writeFiles } from '../../package/workshop.mjs';
import { APPS } from './pages.mjs';

export function typeCheck(folder, files) {
  writeFiles(folder, files);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const options = '--strict --noEmit --skipLibCheck --module preserve --jsx react-jsx'.split(' ');
  return output(folder, process.execPath, [tsc, ...options, ...Object.keys(files)]);
}

export function checkTypes(folder, library) {
  const [major] = library;
  const theirs = readFileSync(join(APPS, `typed-v${major}.tsx`), 'utf8');
  const entry = major === '1' ? 'grid-board/react-grid-layout/v1' : 'grid-board/react-grid-layout';
  const ours = theirs.replaceAll("from 'react-grid-layout", `from '${entry}`);
  return typeCheck(folder, { 'theirs.tsx': theirs, 'ours.tsx': ours });
}
