// How one table was read, and why. Each choice can be changed, and a change refits.
import { button, html, plainChoices, table as scrollingTable, select, smallPrint, userText } from "../../shared/dom.js";
import { count, number, sentence } from "../../shared/format.js";

/** @import { Options, Shape, Table, TableOptions } from "../../module/tiertree.d.ts" */

/**
 * @typedef {object} Editor
 * @property {Shape[]} shapes
 * @property {Options} options
 * @property {(change: Options) => void} reread
 * @property {number} firstColumn the first on show, in a wide table
 * @property {(firstColumn: number) => void} turn shows other columns
 */

/** The uses whose names don't speak for themselves. @type {Record<string, string | undefined>} */
const USE_TITLES = {
  "": "not read yet",
  label: "labels",
  text: "free text",
  path: "dotted name",
  flag: "0 or 1",
  name: "display name",
  "links-to": "edges out",
  "links-from": "edges in",
  "source-score": "source’s score",
  "target-score": "target’s score",
  "source-wins": "source’s wins",
  "target-wins": "target’s wins",
  result: "result code",
  draw: "marks a draw",
  place: "this item’s place",
  choice: "item in this place",
};
/** Where one column has such a use, no second can. */
const SINGLE = /^(id|source|target|weight|tier|result|winner|loser|draw|(source|target)-(score|wins))$/;
const DELIMITERS = { comma: "comma", semicolon: "semicolon", tab: "tab", pipe: "pipe", space: "spaces" };
const OUTCOMES = { source: "the source won", target: "the target won", draw: "a draw", unplayed: "not played" };
const COLUMNS_AT_ONCE = 30;
/** The most characters of a cell to show, and to give on hover. */
const CELL = { shown: 120, onHover: 400 };
const LINES_LISTED = 8;

/** Whether a table's format leaves its shape and header to be worked out. @param {Table} table */
export const isPlain = ({ format }) => !format || format === "text" || format === "xlsx";

/** @param {Table} table @param {Editor} editor @param {TableOptions} change */
function setTable({ name }, { options: { tables = {} }, reread }, change) {
  const before = Object.hasOwn(tables, name) ? tables[name] : {}; // a file may be called "__proto__"
  reread({ tables: { ...tables, [name]: { ...before, ...change } } });
}

/** @param {Table} table @param {Editor} editor */
export function tableCard(table, editor) {
  return html(
    "div",
    { class: "table" },
    html("p", { class: "actions" }, controls(table, editor)),
    table.reason && html("p", { class: "small", "data-testid": "reason" }, userText(sentence(table.reason))),
    table.columns.length > 0 && preview(table, editor),
    html("p", { class: "actions" }, outcomes(table, editor)),
    pairing(table, editor),
    table.used > 0 && smallPrint(rowCounts(table)),
  );
}

/** @param {Table} table @param {Editor} editor */
function controls(table, editor) {
  const part = table.name.split(" › ").slice(1).join(" › "); // within a workbook, a network file or a zip
  const title = part !== "" && html("strong", {}, userText(part));
  if (table.role === "model") return [title, "A saved model. Remove it to fit a new tree."];
  /** Another layout has other columns, so their uses are guessed again. @param {TableOptions} change */
  const set = (change) => setTable(table, editor, { ...change, columns: undefined, outcomes: undefined });
  /** @type {[string, string][]} */
  const shapes = editor.shapes.map(({ name, title }) => [name, title]);
  const shape = select(`Shape and role of ${table.name}`, [["", "guess"], ...shapes], table.shape ?? "", (name) =>
    set({ shape: name || undefined, role: undefined }),
  );
  const delimiter = select(`Delimiter of ${table.name}`, Object.entries(DELIMITERS), table.delimiter ?? "", (name) =>
    set({ delimiter: /** @type {TableOptions["delimiter"]} */ (name) }),
  );
  const header = html("input", {
    type: "checkbox",
    checked: table.header,
    "data-key": `header ${table.name}`,
    change: () => set({ header: !table.header }),
  });
  return [
    title,
    html("label", {}, "Shape ", shape),
    table.delimiter && html("label", {}, "Delimiter ", delimiter),
    isPlain(table) && !!table.format && html("label", {}, header, " First row is a header"),
  ];
}

/** @param {Table} table @param {Editor} editor @param {number} index @param {string} use */
function setUse(table, editor, index, use) {
  const column = table.columns[index];
  const holders = table.columns.filter((other) => other.use === use);
  // The column that had a single use takes over this one's, which swaps source and target.
  const displaces = holders.length === 1 && SINGLE.test(use);
  const handedOver = SINGLE.test(column.use) ? column.use : "ignore";
  const displaced = displaces ? { [holders[0].name]: handedOver } : {};
  const columns = { ...editor.options.tables?.[table.name]?.columns, ...displaced, [column.name]: use };
  setTable(table, editor, { shape: table.shape, columns });
}

/** @param {Table} table @param {Editor} editor */
function preview(table, editor) {
  const shown = [...table.columns.keys()].slice(editor.firstColumn, editor.firstColumn + COLUMNS_AT_ONCE);
  // While the shape is open, any use may be the one that settles it.
  const shapes = editor.shapes.filter(({ name }) => name === table.shape || !table.shape);
  const uses = table.role === "ignore" ? [] : shapes.flatMap((shape) => shape.uses);
  const headers = shown.map((i) => {
    const { name, use } = table.columns[i];
    const reason = table.reasons?.[i];
    /** @type {[string, string][]} */
    const offered = [...new Set([...uses, use])].map((value) => [value, USE_TITLES[value] ?? value]);
    return html(
      "th",
      { scope: "col" },
      html("div", {}, userText(name || `column ${i + 1}`)),
      uses.length > 0 && [
        select(`Use of ${name} in ${table.name}`, offered, use, (value) => setUse(table, editor, i, value)),
        reason && smallPrint(userText(reason)),
      ],
    );
  });
  const rows = table.preview.map((row) =>
    html(
      "tr",
      {},
      shown.map((i) => html("td", { title: row[i].slice(0, CELL.onHover) }, userText(row[i].slice(0, CELL.shown)))),
    ),
  );
  /** @type {[string, string][]} */
  const pages = Array.from({ length: Math.ceil(table.columns.length / COLUMNS_AT_ONCE) }, (_, i) => [
    String(i * COLUMNS_AT_ONCE),
    `Columns ${i * COLUMNS_AT_ONCE + 1}–${Math.min(table.columns.length, (i + 1) * COLUMNS_AT_ONCE)} of ${table.columns.length}`,
  ]);
  return [
    scrollingTable(`First rows of ${table.name}`, headers, rows),
    pages.length > 1 &&
      select(`Columns of ${table.name}`, pages, String(editor.firstColumn), (first) => editor.turn(Number(first))),
  ];
}

/** Offers the meaning of each code in a column of results. @param {Table} table @param {Editor} editor */
function outcomes(table, editor) {
  return Object.entries(table.outcomes ?? {}).map(([code, outcome]) =>
    html(
      "label",
      {},
      "“",
      userText(code),
      "” means ",
      select(`Meaning of ${code} in ${table.name}`, Object.entries(OUTCOMES), outcome, (value) =>
        setTable(table, editor, { shape: table.shape, outcomes: { ...table.outcomes, [code]: value } }),
      ),
    ),
  );
}

/** Lets two unused columns beside the edges become one fact about their ends. @param {Table} table @param {Editor} editor */
function pairing(table, { shapes, options: { facts = [] }, reread }) {
  const holdsFacts =
    table.role === "edges" && shapes.find(({ name }) => name === table.shape)?.uses.includes("category");
  const unused = table.columns.filter(({ use }) => use === "ignore").map(({ name }) => name);
  if (!holdsFacts || unused.length < 2) return undefined;
  const ends = ["source", "target"].map((end, i) =>
    select(`The ${end}’s column in ${table.name}`, plainChoices(unused), unused[i], () => {}),
  );
  return html(
    "details",
    {},
    html("summary", {}, "Use two columns as a fact about the two ends"),
    html(
      "p",
      { class: "actions" },
      html("label", {}, "Source’s ", ends[0]),
      html("label", {}, "Target’s ", ends[1]),
      button("Pair them", () => reread({ facts: [...facts, [ends[0].value, ends[1].value]] })),
    ),
  );
}

/** Accounts for every row. @param {Table} table */
function rowCounts({ used, merged, skipped }) {
  const skips = skipped.map(({ reason, count: rows, lines }) => {
    const listed = lines.slice(0, LINES_LISTED).join(", ") + (rows > LINES_LISTED ? ", …" : "");
    return `${number(rows)} skipped (${reason}; ${rows === 1 ? "line" : "lines"} ${listed})`;
  });
  const parts = [`${count(used, "row")} used`, merged > 0 && `${number(merged)} merged`, ...skips];
  return `${parts.filter(Boolean).join(", ")}.`;
}
