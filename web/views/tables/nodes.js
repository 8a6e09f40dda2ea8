// The node table. The worker sorts and filters, and hands over one page at a time, so its size
// does not matter.
import { hasScores, SCORE_NAMES, SCORES, scoresAreQuick, scoreText } from "../../plots/scores.js";
import { button, byId, fill, html, numberCell, smallPrint, table, userText } from "../../shared/dom.js";
import { count, number, percent } from "../../shared/format.js";
import { nodeButton } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Filter, Result } from "../../state/types.d.ts" */
/** @import { Page, Row } from "../../worker/view.d.ts" */

const PAGE_SIZE = 50;

/** @typedef {[key: string, name: string, cell: (row: Row) => string]} Column */

/** Returns the columns after the name. @param {Result} result @param {boolean} scored @param {Row} [sample] */
function columnsFor({ mode, overview: { bands } }, scored, sample) {
  /** @param {Row} row */
  const tier = (row) => [row.tier, bands.find((band) => band.first === row.tier)?.name].filter(Boolean).join(", ");
  /** @type {Column[]} */
  const columns = [["tier", "Tier", tier]];
  if (mode === "apply") return columns;
  for (const name of scored ? SCORE_NAMES : []) {
    columns.push([name, SCORES[name], (row) => (row.scores ? scoreText(row.scores[name]) : "–")]);
  }
  columns.push(
    ["out", "Weight out", (row) => number(row.out)],
    ["in", "Weight in", (row) => number(row.in)],
    ["agony", "Agony", (row) => number(row.agony)],
  );
  if (sample?.stability !== undefined) {
    columns.push(["stability", "Keeps its place", (row) => percent(row.stability ?? 0)]);
  }
  return columns;
}

/** Says why a node's scores are missing, or cannot be compared with the rest. @param {Row} row */
function flagOf({ isolated, scores }) {
  if (isolated) return "no edges, so no evidence";
  return scores && scores.component > 1 && `separate group ${scores.component}`;
}

/** @param {Row} row @param {Result} result @param {Analyst} analyst */
function nameCell(row, { mode }, analyst) {
  const flag = mode !== "apply" && flagOf(row);
  return html(
    "td",
    {},
    nodeButton(row, analyst, "link"),
    row.id !== row.name && html("span", { class: "small" }, " ", userText(row.id)),
    flag && [" ", html("span", { class: "tag" }, flag)],
    row.title && html("div", { class: "small" }, userText(row.title)),
  );
}

/** Says which rows are on show, and offers the others. @param {Page} page @param {number} offset @param {(offset: number) => unknown} show */
function pager({ rows, total }, offset, show) {
  const nodes = count(total, "node");
  if (total <= PAGE_SIZE) return [html("span", { class: "small" }, nodes)];
  const last = (Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE;
  /** @param {string} name @param {number} wanted */
  const turn = (name, wanted) => {
    const to = Math.max(0, Math.min(last, wanted));
    return button(name, () => show(to), { "data-key": name, "aria-disabled": String(to === offset) });
  };
  return [
    html("span", { class: "small" }, `${number(offset + 1)}–${number(offset + rows.length)} of ${nodes}`),
    turn("First", 0),
    turn("Previous", offset - PAGE_SIZE),
    turn("Next", offset + PAGE_SIZE),
    turn("Last", last),
  ];
}

/**
 * @param {Store} store
 * @param {Analyst} analyst
 * @returns {(filter: Filter, name: string) => void} narrows the table to some nodes
 */
export function mountNodes(store, analyst) {
  const field = /** @type {HTMLInputElement} */ (byId("node-filter"));
  let order = { sort: "tier", descending: false };
  /** @type {{filter: Filter, name: string} | undefined} */
  let only;
  /** Counts the requests, so that a slow answer does not replace a later one. */
  let requests = 0;
  let start = 0;
  /** The result whose rows hold scores. @type {Result | undefined} */
  let scored;

  async function addScores() {
    const { result } = store.state;
    if (!(await analyst.explore({ ask: "scores" }))) return;
    scored = result;
    void show(start);
  }

  /** @param {string} key @param {string} name */
  const header = (key, name) => {
    const sorted = order.sort === key;
    const sort = () => {
      const largestFirst = key !== "name" && key !== "tier";
      order = { sort: key, descending: sorted ? !order.descending : largestFirst };
      void show(0);
    };
    const way = order.descending ? "descending" : "ascending";
    return html(
      "th",
      { scope: "col", class: key === "name" ? undefined : "number", "aria-sort": sorted && way },
      button(name, sort, { class: "sort", "data-key": key }),
    );
  };

  /** @param {number} offset */
  async function show(offset) {
    const ticket = ++requests;
    start = offset;
    const page = await analyst.rows({ ...only?.filter, ...order, search: field.value }, offset, PAGE_SIZE);
    const { result } = store.state;
    if (!page || !result || ticket !== requests) return;
    const columns = columnsFor(result, scored === result, page.rows[0]);
    const lostScores = page.rows.some((row) => !row.scores && !row.isolated); // as after a worker was stopped
    const unscored = hasScores(result) && (scored !== result || lostScores);
    if (unscored && scoresAreQuick(result)) void addScores();
    const headers = [header("name", "Node"), ...columns.map(([key, name]) => header(key, name))];
    const rows = page.rows.map((row) =>
      html(
        "tr",
        {},
        nameCell(row, result, analyst),
        columns.map(([, , cell]) => numberCell(cell(row))),
      ),
    );
    const showAll = button("Show all", () => narrow(), { class: "link" });
    const addButton = unscored && !scoresAreQuick(result) && button("Add the scores", addScores);
    fill(
      byId("node-rows"),
      only && html("p", {}, "Only ", html("strong", {}, userText(only.name)), ". ", showAll),
      table("Nodes", headers, rows),
      html("p", { class: "actions" }, pager(page, offset, show), addButton),
      page.rows.some((row) => row.scores && row.scores.component > 1) &&
        smallPrint("No edge joins a separate group to the rest, so its scores compare only within it."),
    );
  }

  /** @param {Filter} [filter] */
  function narrow(filter, name = "") {
    only = filter && { filter, name };
    void show(0);
  }

  field.addEventListener("input", () => show(0));
  store.watch(
    (state) => [state.result],
    () => {
      only = undefined;
      start = 0;
    },
  );
  store.watch(
    (state) => [state.tab === "nodes" && state.result, state.rowsVersion],
    ({ tab }) => tab === "nodes" && void show(start),
  );
  return narrow;
}
