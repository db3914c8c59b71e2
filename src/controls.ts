// Controls are of no use without boards.
import './index.js';
