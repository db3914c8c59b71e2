const WORDS = {
  loading: 'Loading…',
  saving: 'Saving…',
  saved: 'All changes saved',
  failed: 'Not saved. Trying again…',
};

/** Keeps an element's text and `data-state` in step with the board's `saveState`. */
export function showSaveState(element, board) {
  const show = () => {
    element.textContent = WORDS[board.saveState] ?? '';
    element.dataset.state = board.saveState;
  };
  board.addEventListener('savestatechange', show);
  show();
}
