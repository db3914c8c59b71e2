/** Makes the buttons with the values `undo`, `redo` and `reset` work on a board or a group. */
export function connectHistoryButtons(container, target) {
  const button = (value) => container.querySelector(`button[value=${value}]`);
  button('undo').addEventListener('click', () => target.undo());
  button('redo').addEventListener('click', () => target.redo());
  button('reset').addEventListener('click', () => target.reset());

  // Not `disabled`, which would take the focus from someone who undoes the last step by keyboard.
  const refresh = () => {
    button('undo').ariaDisabled = !target.canUndo;
    button('redo').ariaDisabled = !target.canRedo;
  };
  target.addEventListener('layoutchange', refresh);
  // A layout that comes from another tab clears the history, and is no edit.
  target.addEventListener('layoutload', refresh);
  refresh();
}
