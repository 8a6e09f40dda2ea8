// Makes a filter from a column's values, or from its range.
import { fill, html, select, smallPrint, userText } from "../../shared/dom.js";
import { number } from "../../shared/format.js";
import { form, menu, textBox, tick } from "./editor.js";

/** @import { ColumnSummary } from "../../module/tiertree.d.ts" */
/** @import { Editor } from "./editor.js" */

/** Numbers or dates with no more different values than this can be ticked too. */
const FEW_VALUES = 12;

/** @param {ColumnSummary[]} summaries @param {Editor} editor @param {(conditions: string[]) => void} add */
export function filterForm(summaries, editor, add) {
  const holder = html("div", { class: "data-stack" });
  /** @param {string} name */
  const show = (name) => {
    const summary = summaries.find((one) => one.name === name);
    editor.memory.set("Filter by", name);
    fill(holder, summary && picker(summary, add));
  };
  /** @type {[string, string][]} */
  const columns = summaries.map(({ name, fact }) => [name, fact ? `${name} (of both individuals)` : name]);
  const chosen = editor.memory.get("Filter by") ?? "";
  show(chosen);
  return [html("p", { class: "data-row" }, menu("Filter by", [["", "Choose…"], ...columns], chosen, show)), holder];
}

/** @param {ColumnSummary} summary @param {(conditions: string[]) => void} add */
function picker({ name, values = [], distinct, low, high, partial }, add) {
  /** @type {Set<string>} */
  const ticked = new Set();
  const listed = !low || distinct <= FEW_VALUES ? values : [];
  const ticks = listed.map(({ text, rows }) =>
    tick([userText(text), !partial && html("span", { class: "small" }, ` (${number(rows)})`)], text, false, (on) =>
      on ? ticked.add(text) : ticked.delete(text),
    ),
  );
  const operator = select("Keep or leave out", Object.entries({ "=": "Keep only", "!=": "Leave out" }), "=", () => {});
  const other = textBox("Another value", { placeholder: listed.length > 0 ? "another value" : "a value" });
  const [from, to] = [textBox("From", { placeholder: low }), textBox("To", { placeholder: high })];
  const hasRange = !!low || (!!partial && distinct === 0);
  const hasOthers = listed.length < distinct || !!partial;

  /** A value that starts with "=" would become part of the operator. @param {string} sign @param {string} value */
  const condition = (sign, value) => `${name}${sign}${value.startsWith("=") ? " " : ""}${value}`;
  const apply = () => {
    const chosen = [...ticked, other.value.trim()].filter(Boolean);
    const conditions = [
      chosen.length > 0 ? condition(operator.value, chosen.join("|")) : "",
      from.value.trim() && condition(">=", from.value.trim()),
      to.value.trim() && condition("<=", to.value.trim()),
    ].filter(Boolean);
    if (conditions.length > 0) add(conditions);
  };
  const controls = [
    hasRange && html("p", { class: "data-row" }, html("label", {}, "From ", from), html("label", {}, "To ", to)),
    html("div", { class: "data-row", role: "group", "aria-label": "Values" }, operator, ticks, hasOthers && other),
    partial && distinct > 0 && smallPrint("The table is large, so these come from a sample of its rows."),
  ];
  return form([html("div", { class: "data-stack data-whole" }, controls)], "Apply the filter", apply);
}
