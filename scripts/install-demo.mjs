/** Run in the folder of a demo app: installs its dependencies, and this package freshly packed. */
import { installPacked, pack } from './packed.mjs';
import { root } from './run.mjs';

installPacked(process.cwd(), pack(root));
