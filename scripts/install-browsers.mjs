/** Installs whichever of the three browsers is missing. */
import { findChromium, findFirefox, findWebKit } from './browsers.mjs';

for (const find of [findChromium, findFirefox, findWebKit]) find();
