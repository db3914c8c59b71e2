const SVG = 'http://www.w3.org/2000/svg';

/** The nodes of a section's shadow tree that change. */
export interface SectionParts {
  heading: HTMLElement;
  button: HTMLButtonElement;
  /** Holds the content, or else a name of its own. */
  label: HTMLSlotElement;
}

function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: Node,
  tag: Tag,
  part: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(parent.ownerDocument!.createElement(tag));
  element.setAttribute('part', part);
  return element;
}

function appendChevron(parent: Element): void {
  const icon = parent.appendChild(parent.ownerDocument.createElementNS(SVG, 'svg'));
  icon.setAttribute('part', 'icon');
  icon.setAttribute('viewBox', '0 0 16 16');
  icon.setAttribute('aria-hidden', 'true');
  const path = icon.appendChild(parent.ownerDocument.createElementNS(SVG, 'path'));
  path.setAttribute('d', 'm3.5 6 4.5 4.5L12.5 6');
}

/** Builds the tree at once, and not in an update: the board draws into it as soon as it is there. */
export function buildSectionParts(root: Node): SectionParts {
  const heading = append(root, 'div', 'heading');
  heading.setAttribute('role', 'heading');
  const button = append(heading, 'button', 'button');
  button.type = 'button';
  appendChevron(button);
  const label = append(button, 'slot', 'label');
  append(root, 'slot', 'actions').name = 'actions';
  return { heading, button, label };
}
