// What every part of the Data view draws from, and the controls that several of them use.
import { button, html, select } from "../../shared/dom.js";

/** @import { Fault as Failure } from "../../module/fault.js" */
/** @import { Inspection, Options, Table, TableOptions } from "../../module/tiertree.d.ts" */
/** @import { Attributes, Child } from "../../shared/dom.js" */

/**
 * @typedef {object} Editor
 * @property {Inspection} inspection
 * @property {Failure} [failure] why the files gave no result
 * @property {Options} options as they are when asked for, which may be at a click before the next redraw
 * @property {(change: Options) => void} reread
 * @property {(choice: Options) => void} settle is like reread, for an answer that leaves nothing more to state
 * @property {Map<string, any>} memory what outlives a redraw, such as which folds are open
 * @property {() => void} redraw
 */

/** Returns what the user has said of a table. @param {Table} table @param {Editor} editor @returns {TableOptions} */
export const statedFor = ({ name }, { options: { tables = {} } }) => (Object.hasOwn(tables, name) ? tables[name] : {}); // a file may be called "__proto__"

/** @param {Table} table @param {Editor} editor @param {TableOptions} change @param {Options} [more] */
export function setTable(table, editor, change, more) {
  const tables = { ...editor.options.tables, [table.name]: { ...statedFor(table, editor), ...change } };
  editor.reread({ tables, ...more });
}

/** Whether the files gave no result for a fault in this table. @param {Table} table @param {Editor} editor */
export const isInDoubt = ({ name, file }, { failure }) => failure?.file === name || failure?.file === file;

/** Whether a table's format leaves its shape and header to be worked out. @param {Table} table */
export const isPlain = ({ format }) => !format || format === "text" || format === "xlsx";

/**
 * A disclosure that stays open through redraws. Its content is made when it is first seen.
 * @param {Editor} editor @param {string} key @param {Child | Child[]} summary @param {() => Child[]} content
 */
export function fold({ memory }, key, summary, content) {
  const body = html("div", { class: "data-stack" });
  const show = () => body.hasChildNodes() || body.append(...html("div", {}, content()).childNodes);
  const opener = html("summary", { "data-key": key, click: show }, summary);
  const details = html("details", { open: !!memory.get(key) }, opener, body);
  details.addEventListener("toggle", () => details.isConnected && memory.set(key, details.open));
  if (details.open) show();
  return details;
}

/**
 * A menu with its name before it.
 * @param {string} label @param {[string, string][]} choices @param {string} value @param {(value: string) => void} choose
 */
export const menu = (label, choices, value, choose) =>
  html("label", {}, `${label} `, select(label, choices, value, choose));

/** @param {Child | Child[]} label @param {string} key @param {boolean} checked @param {(checked: boolean) => void} change */
export const tick = (label, key, checked, change) =>
  html(
    "label",
    { class: "data-tick" },
    html("input", { type: "checkbox", checked, "data-key": key, change: (event) => change(event.target.checked) }),
    html("span", {}, label),
  );

/** @param {string} label @param {Attributes} [attributes] */
export const textBox = (label, attributes) =>
  html("input", { type: "text", "aria-label": label, "data-key": label, autocomplete: "off", ...attributes });

/** A row of controls that acts on Enter or on its button. @param {Child[]} controls @param {string} action @param {() => void} act */
export function form(controls, action, act) {
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    act();
  };
  return html("form", { class: "data-row", submit }, controls, html("button", { "data-key": action }, action));
}

/** Something that the user has chosen, which a click takes back. @param {Child | Child[]} label @param {string} name @param {() => void} remove */
export const chip = (label, name, remove) =>
  button([html("span", {}, label), html("span", { "aria-hidden": "true" }, "×")], remove, {
    class: "data-chip",
    "aria-label": `Remove: ${name}`,
    "data-testid": "chip",
  });
