// One of the user's tables, with the use of each column on it.
import { button, html, table as scrollingTable, select, smallPrint, userText } from "../../shared/dom.js";
import { count, number, sentence } from "../../shared/format.js";
import { fold, isInDoubt, setTable, statedFor } from "./editor.js";
import { tools } from "./tools.js";
import { confirmUses, isFact, isStructural, shownUse, useMenu } from "./uses.js";
import { SHAPE_TITLES } from "./words.js";

/** @import { Table } from "../../module/tiertree.d.ts" */
/** @import { Editor } from "./editor.js" */

const OUTCOMES = { source: "Who won", target: "Whom won", draw: "a draw", unplayed: "no contest" };
const COLUMNS_AT_ONCE = 30;
/** The most characters of a cell to show, and to give on hover. */
const CELL = { shown: 120, onHover: 400 };
const LINES_LISTED = 8;

/** @param {Table} table @param {Editor} editor */
export function tableEditor(table, editor) {
  const part = table.name.split(" › ").slice(1).join(" › "); // within a workbook, a network file or a zip
  const title = part !== "" && html("h3", {}, userText(part));
  if (table.role === "model") return html("div", {}, title, "A saved model. Remove it to fit a new tree.");
  const rejected = editor.failure?.code === "unrecognised" && isInDoubt(table, editor);
  const confirmable = rejected && !statedFor(table, editor).shape && table.columns.some(({ use }) => isStructural(use));
  return html(
    "div",
    { class: "data-stack" },
    title,
    html(
      "p",
      { class: "data-row" },
      shapeMenu(table, editor),
      confirmable && button("These columns are right", () => confirmUses(table, editor)),
      table.reason && html("span", { class: "small", "data-testid": "reason" }, userText(sentence(table.reason))),
    ),
    table.columns.length > 0 && preview(table, editor),
    html("p", { class: "data-row" }, outcomes(table, editor)),
    table.used > 0 && smallPrint(rowCounts(table)),
    fold(editor, `tools ${table.name}`, "Header, split or joined columns, and more", () => tools(table, editor)),
  );
}

/** @param {Table} table @param {Editor} editor */
function shapeMenu(table, editor) {
  /** @type {[string, string][]} */
  const shapes = (editor.inspection.shapes ?? []).map(({ name, title }) => [name, SHAPE_TITLES[name] ?? title]);
  /** Another shape has other uses, so they are guessed again. @param {string} name */
  const choose = (name) =>
    setTable(table, editor, { shape: name || undefined, role: undefined, columns: undefined, outcomes: undefined });
  const choices = select(`Shape and role of ${table.name}`, [["", "(guess)"], ...shapes], table.shape ?? "", choose);
  return html("label", {}, "It holds ", choices);
}

/** @param {Table} table @param {Editor} editor */
function preview(table, editor) {
  const pageKey = `Columns of ${table.name}`;
  const total = table.columns.length;
  const remembered = editor.memory.get(pageKey) ?? 0;
  const first = remembered < total ? remembered : 0;
  const shown = [...table.columns.keys()].slice(first, first + COLUMNS_AT_ONCE);
  const kinds = table.columns.map((column) => {
    const use = shownUse(table, editor, column);
    return isStructural(use) ? "data-main" : isFact(use) ? "data-fact" : "data-idle";
  });
  const headers = shown.map((i) => {
    const column = table.columns[i];
    const reason = shownUse(table, editor, column) !== "group" && column.use !== "ignore" && table.reasons?.[i];
    return html(
      "th",
      { scope: "col", class: kinds[i] },
      html("div", {}, userText(column.name || `column ${i + 1}`)),
      table.role !== "ignore" && [
        useMenu(table, editor, column),
        reason && html("p", { class: "small", title: reason }, userText(reason)),
      ],
    );
  });
  /** @param {string} text @param {string} kind */
  const cell = (text, kind) =>
    html("td", { class: kind, title: text.slice(0, CELL.onHover) }, userText(text.slice(0, CELL.shown)));
  const rows = table.preview.map((row) => html("tr", {}, ...shown.map((i) => cell(row[i], kinds[i]))));
  /** @type {[string, string][]} */
  const pages = Array.from({ length: Math.ceil(total / COLUMNS_AT_ONCE) }, (_, i) => [
    String(i * COLUMNS_AT_ONCE),
    `Columns ${i * COLUMNS_AT_ONCE + 1}–${Math.min(total, (i + 1) * COLUMNS_AT_ONCE)} of ${total}`,
  ]);
  /** @param {string} value */
  const turn = (value) => {
    editor.memory.set(pageKey, Number(value));
    editor.redraw();
  };
  return [
    scrollingTable(`First rows of ${table.name}`, headers, rows),
    pages.length > 1 && html("p", {}, select(pageKey, pages, String(first), turn)),
  ];
}

/** Offers the meaning of each code in a column of results. @param {Table} table @param {Editor} editor */
function outcomes(table, editor) {
  const meanings = () => ({ ...table.outcomes, ...statedFor(table, editor).outcomes });
  const known = new Map(Object.entries(meanings()));
  const sides = ["source", "target"].map((end) => table.columns.find(({ use }) => use === end)?.name);
  const words = { ...OUTCOMES, ...(sides[0] && sides[1] && { source: `${sides[0]} won`, target: `${sides[1]} won` }) };
  return [...new Set([...(table.codes ?? []), ...known.keys()])].map((code) => {
    /** @type {[string, string][]} */
    const open = known.has(code) ? [] : [["", "Choose…"]];
    /** @param {string} meaning */
    const choose = (meaning) =>
      setTable(table, editor, { shape: table.shape, outcomes: { ...meanings(), [code]: meaning } });
    const label = `Meaning of ${code} in ${table.name}`;
    const choices = select(label, [...open, ...Object.entries(words)], known.get(code) ?? "", choose);
    return html("label", {}, html("span", {}, "“", userText(code.slice(0, CELL.shown)), "” means "), choices);
  });
}

/** Accounts for every row. @param {Table} table */
function rowCounts({ used, merged, skipped }) {
  const skips = skipped.map(({ reason, count: rows, lines }) => {
    const listed = lines.slice(0, LINES_LISTED).join(", ") + (rows > LINES_LISTED ? ", …" : "");
    return `${number(rows)} skipped (${reason}; ${rows === 1 ? "line" : "lines"} ${listed})`;
  });
  const repeats = merged > 0 ? ` (${number(merged)} added to an earlier one)` : "";
  return `${[`${count(used + merged, "row")} used${repeats}`, ...skips].join(", ")}.`;
}
