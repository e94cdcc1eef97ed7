// Users' text only ever becomes a text node or a property, and is never parsed.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Replaces what a part of the page holds, and gives the focus back to the control of the same id.
 * @param {Element} parent
 * @param {Node[]} children
 */
export function refill(parent, children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : null;
  parent.replaceChildren(...children);
  if (focused) document.getElementById(focused)?.focus();
}

/** @param {string[]} lines */
export function paragraphs(lines) {
  return lines.map(line => make('p', {}, line));
}
