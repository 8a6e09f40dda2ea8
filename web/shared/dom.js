// Builds elements. Text only ever goes in as text, never as markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes a function listens for the event of that name
 * @param {(Child | Child[])[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/** @param {(Child | Child[])[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.flat().filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...(Child | Child[])} children
 */
export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...(Child | Child[])} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Replaces an element's children. If one had the focus, the new one with the same data-key gets it.
 * @param {Element} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  parent.replaceChildren(...present(children));
  if (!key) return;
  const successor = /** @type {HTMLElement | null} */ (parent.querySelector(`[data-key="${CSS.escape(key)}"]`));
  successor?.focus({ preventScroll: true });
}

/** Resolves once the page has been laid out and painted, so that further work is a task of its own. */
export const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Follows an element's width, which is 0 while it is hidden. Asking the element would lay the page out
 * there and then.
 * @param {Element} element @param {() => unknown} changed
 * @returns {() => number} gives the width
 */
export function followWidth(element, changed) {
  let width = 0;
  new ResizeObserver(([{ contentRect }]) => {
    if (Math.floor(contentRect.width) === width) return;
    width = Math.floor(contentRect.width);
    setTimeout(changed);
  }).observe(element);
  return () => width;
}

/**
 * A user's text, which must not turn the words around it if it runs right to left.
 * @param {string} text
 */
export const userText = (text) => html("bdi", {}, text);

/** @param {Child | Child[]} label @param {() => unknown} click @param {Attributes} [attributes] */
export const button = (label, click, attributes) => html("button", { type: "button", click, ...attributes }, label);

/**
 * @param {string} label
 * @param {[value: string, text: string][]} choices
 * @param {string} value
 * @param {(value: string) => void} choose
 */
export function select(label, choices, value, choose) {
  return html(
    "select",
    { "aria-label": label, "data-key": label, change: (event) => choose(event.target.value) },
    choices.map(([choice, text]) => html("option", { value: choice, selected: choice === value }, text)),
  );
}

/** Choices for `select` that show their own values. @param {string[]} values @returns {[string, string][]} */
export const plainChoices = (values) => values.map((value) => [value, value]);

/** @param {...(Child | Child[])} children */
export const smallPrint = (...children) => html("p", { class: "small" }, ...children);

/** The header of a column of numbers. @param {string} name */
export const numberHeader = (name) => html("th", { scope: "col", class: "number" }, name);

/** @param {...(Child | Child[])} children */
export const numberCell = (...children) => html("td", { class: "number" }, ...children);

/**
 * A table that scrolls within the page, by keyboard too.
 * @param {string} label
 * @param {Child[]} headers
 * @param {HTMLElement[]} rows
 */
export function table(label, headers, rows) {
  const head = html(
    "tr",
    {},
    headers.map((header) => (header instanceof HTMLTableCellElement ? header : html("th", { scope: "col" }, header))),
  );
  return html(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": label },
    html("table", {}, html("thead", {}, head), html("tbody", {}, rows)),
  );
}
