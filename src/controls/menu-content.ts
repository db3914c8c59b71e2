import { html, nothing, type TemplateResult } from 'lit';
import type { Command, Commands } from './menu-commands.js';
import { icon } from './menu-icons.js';

export interface MenuContent {
  commands?: Commands;
  hasOwnActions: boolean;
  /** For a step, after which the menu stays open. */
  repeat(command: Command): void;
  /** For every other command. */
  finishWith(command: Command): void;
}

const NO_COMMANDS: Commands = {
  moves: [],
  resizes: [],
  maximize: [],
  destinations: [],
  remove: [],
};

/** Not `disabled`, which would take the focus from someone who has just made the last step. */
const buttonsFor = (commands: Command[], choose: (command: Command) => void): TemplateResult[] =>
  commands.map(
    (command) =>
      html`<button
        type="button"
        part="action ${command.action}"
        aria-disabled=${command.isPossible ? nothing : 'true'}
        @click=${() => choose(command)}
      >
        ${icon(command.icon)}<span>${command.text}</span>
      </button>`,
  );

/** What is inside an open menu's popover. */
export function menuContent(content: MenuContent): TemplateResult {
  const { commands = NO_COMMANDS, hasOwnActions, repeat, finishWith } = content;
  const { moves, resizes, maximize, destinations, remove } = commands;
  const hasSteps = moves.length + resizes.length > 0;
  const hasMiddle = hasOwnActions || maximize.length + destinations.length > 0;
  const separator = (isNeeded: boolean): unknown =>
    isNeeded ? html`<hr part="separator" />` : nothing;
  return html`
    <div class="steps">${buttonsFor(moves, repeat)}</div>
    <div class="steps">${buttonsFor(resizes, repeat)}</div>
    ${separator(hasSteps && hasMiddle)}
    <div class="list">
      ${buttonsFor(maximize, finishWith)}${buttonsFor(destinations, finishWith)}
      <slot class="own"></slot>
    </div>
    ${separator((hasSteps || hasMiddle) && remove.length > 0)}
    <div class="list">${buttonsFor(remove, finishWith)}</div>
  `;
}
