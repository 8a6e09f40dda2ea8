// The general tools that state any layout: the header, and columns that are split, joined, lists or pairs.
import { button, html, plainChoices, select, userText } from "../../shared/dom.js";
import { chip, form, isPlain, setTable, statedFor, textBox } from "./editor.js";
import { setUse } from "./uses.js";
import { USE_TITLES } from "./words.js";

/** @import { Table, TableOptions } from "../../module/tiertree.d.ts" */
/** @import { Editor } from "./editor.js" */

const DELIMITERS = { comma: "commas", semicolon: "semicolons", tab: "tabs", pipe: "pipes", space: "spaces" };
/** What is said of columns by their names, which another header or delimiter changes. @type {TableOptions} */
const BY_NAME = { columns: undefined, outcomes: undefined, split: undefined, lists: undefined };
/** The menus of columns list no more than this many. */
const MOST_COLUMNS = 500;

/** @param {Table} table @param {Editor} editor */
export function tools(table, editor) {
  const inUse = table.role !== "ignore" && table.columns.length > 0;
  const stated = Object.values(statedFor(table, editor)).some((value) => value !== undefined);
  const forget = () => {
    const others = Object.entries(editor.options.tables ?? {}).filter(([name]) => name !== table.name);
    editor.reread({ tables: Object.fromEntries(others), weight: undefined });
  };
  return [
    html("p", { class: "data-row" }, headerMenu(table, editor), delimiterMenu(table, editor)),
    ...(inUse
      ? [splitting(table, editor), listing(table, editor), joining(table, editor), pairing(table, editor)]
      : []),
    html("p", { class: "data-row" }, separators(table, editor), stated && button("Guess this table afresh", forget)),
  ];
}

/** @param {Table} table @param {Editor} editor */
function headerMenu(table, editor) {
  if (!isPlain(table) || !table.top) return undefined;
  const current = String(table.headerLine ?? 0);
  const lines = new Map([["0", "no line: all are data"]]);
  for (const { number, text } of table.top) lines.set(String(number), `line ${number}: ${text}`);
  if (!lines.has(current)) lines.set(current, `line ${current}`);
  /** @param {string} line */
  const choose = (line) =>
    setTable(table, editor, { ...BY_NAME, header: line !== "0", headerLine: Number(line) || undefined });
  return html("label", {}, "The header is on ", select(`Header of ${table.name}`, [...lines], current, choose));
}

/** @param {Table} table @param {Editor} editor */
function delimiterMenu(table, editor) {
  if (!table.delimiter) return undefined;
  /** @param {string} name */
  const choose = (name) =>
    setTable(table, editor, { ...BY_NAME, delimiter: /** @type {TableOptions["delimiter"]} */ (name) });
  const choices = select(`Delimiter of ${table.name}`, Object.entries(DELIMITERS), table.delimiter, choose);
  return html("label", {}, "Cells are separated by ", choices);
}

/** @param {Table} table @param {string} label @param {number} [chosen] its index */
function columnMenu(table, label, chosen = 0, columns = table.columns) {
  const names = columns.slice(0, MOST_COLUMNS).map(({ name }) => name);
  return select(`${label} in ${table.name}`, plainChoices(names), names[chosen], () => {});
}

/** @param {Table} table @param {Editor} editor */
function splitting(table, editor) {
  const column = columnMenu(table, "Column to split");
  const at = textBox(`Where to split it in ${table.name}`, { placeholder: "such as vs or -", required: true });
  return form(["Two names or scores in one cell: cut ", column, " at ", at], "Split", () => {
    const split = { ...statedFor(table, editor).split, [column.value]: at.value };
    setTable(table, editor, { split, columns: without(statedFor(table, editor).columns, column.value) });
  });
}

/** @param {Table} table @param {Editor} editor */
function listing(table, editor) {
  const column = columnMenu(table, "Column of lists");
  const at = textBox(`What separates the names in ${table.name}`, { placeholder: "empty if only one" });
  return form(["Several names in one cell: in ", column, " they are separated by ", at], "Read as lists", () =>
    setTable(table, editor, { lists: { ...statedFor(table, editor).lists, [column.value]: at.value || "none" } }),
  );
}

/** @param {Table} table @param {Editor} editor */
function joining(table, editor) {
  if (table.columns.length < 2) return undefined;
  const pieces = [columnMenu(table, "First column to join"), columnMenu(table, "Second column to join", 1)];
  const uses = table.role === "nodes" ? ["id", "source", "target"] : ["source", "target", "event", "entrant", "id"];
  /** @type {[string, string][]} */
  const choices = uses.map((use) => [use, USE_TITLES[use] ?? use]);
  const use = select(`What the joined columns are in ${table.name}`, choices, uses[0], () => {});
  return form(["A name that takes two columns: ", pieces[0], " and ", pieces[1], " together are ", use], "Join", () =>
    setUse(table, editor, pieces.map(({ value }) => value).join("+"), use.value),
  );
}

/** Lets two unused columns beside the edges become one fact about their ends. @param {Table} table @param {Editor} editor */
function pairing(table, editor) {
  const shape = editor.inspection.shapes?.find(({ name }) => name === table.shape);
  const unused = table.columns.filter(({ use }) => use === "ignore");
  if (table.role !== "edges" || !shape?.uses.includes("category") || unused.length < 2) return undefined;
  const [who, whom] = ["Who", "Whom"].map((end, i) => columnMenu(table, `The column about ${end}`, i, unused));
  return form(["One fact about both sides: ", who, " is about Who, and ", whom, " about Whom"], "Pair them", () => {
    const columns = without(without(statedFor(table, editor).columns, who.value), whom.value);
    setTable(table, editor, { columns }, { facts: [...(editor.options.facts ?? []), [who.value, whom.value]] });
  });
}

/** Shows the splits and the lists that were stated. @param {Table} table @param {Editor} editor */
function separators(table, editor) {
  return /** @type {const} */ (["split", "lists"]).flatMap((key) =>
    Object.entries(statedFor(table, editor)[key] ?? {}).map(([name, at]) => {
      const words =
        at === "none" ? `${name} is one name` : `${name} is ${key === "split" ? "cut" : "a list"} at “${at}”`;
      const remove = () => {
        const stated = statedFor(table, editor);
        const halves = key === "split" ? [`${name} 1`, `${name} 2`] : [];
        setTable(table, editor, { [key]: without(stated[key], name), columns: halves.reduce(without, stated.columns) });
      };
      return chip(userText(words), words, remove);
    }),
  );
}

/** @param {Record<string, string> | undefined} entries @param {string} key @returns {Record<string, string> | undefined} */
const without = (entries, key) => entries && Object.fromEntries(Object.entries(entries).filter(([own]) => own !== key));
