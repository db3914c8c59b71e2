import { connectHistoryButtons } from './history-buttons.js';

connectHistoryButtons(document.querySelector('#history'), document.querySelector('#builder'));

// On a phone, the desktop preview would start too small to read.
if (matchMedia('(width < 34rem)').matches) document.querySelector('[value=phone]').checked = true;
