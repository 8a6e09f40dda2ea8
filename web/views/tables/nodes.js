// The node table. The worker sorts and filters, and hands over one page at a time, so its size
// does not matter.
import { hasScores, SCORE_NAMES, SCORES, scoresAreQuick, scoreText } from "../../plots/scores.js";
import { button, byId, fill, html, table, userText } from "../../shared/dom.js";
import { count, number, percent } from "../../shared/format.js";
import { nodeButton } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Filter, Result } from "../../state/types.d.ts" */
/** @import { Row } from "../../worker/view.d.ts" */

const PAGE = 50;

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
  if (sample?.stability !== undefined)
    columns.push(["stability", "Keeps its place", (row) => percent(row.stability ?? 0)]);
  return columns;
}

/** Says why a node's scores are missing, or cannot be compared with the rest. @param {Row} row */
function flagOf({ isolated, scores }) {
  if (isolated) return "no edges, so no evidence";
  return scores && scores.component > 1 && `separate group ${scores.component}`;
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
  let latest = 0;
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
      order = { sort: key, descending: sorted ? !order.descending : key !== "name" && key !== "tier" };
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
    const ticket = ++latest;
    start = offset;
    const page = await analyst.rows({ ...only?.filter, ...order, search: field.value }, offset, PAGE);
    const { result } = store.state;
    if (!page || !result || ticket !== latest) return;
    const figures = columnsFor(result, scored === result, page.rows[0]);
    // A worker that was stopped has lost them.
    const unscored = hasScores(result) && (scored !== result || page.rows.some((row) => !row.scores && !row.isolated));
    if (unscored && scoresAreQuick(result)) void addScores();
    const rows = page.rows.map((row) =>
      html(
        "tr",
        {},
        html(
          "td",
          {},
          nodeButton(row, analyst, "link"),
          row.id !== row.name && html("span", { class: "small" }, " ", userText(row.id)),
          result.mode !== "apply" && flagOf(row) && [" ", html("span", { class: "tag" }, flagOf(row))],
          row.title && html("div", { class: "small" }, userText(row.title)),
        ),
        figures.map(([, , cell]) => html("td", { class: "number" }, cell(row))),
      ),
    );
    const last = Math.max(0, Math.ceil(page.total / PAGE) - 1) * PAGE;
    /** @param {string} name @param {number} to */
    const turn = (name, to) =>
      button(name, () => show(Math.max(0, Math.min(last, to))), {
        "data-key": name,
        "aria-disabled": String(Math.max(0, Math.min(last, to)) === offset),
      });
    fill(
      byId("node-rows"),
      only &&
        html(
          "p",
          {},
          "Only ",
          html("strong", {}, userText(only.name)),
          ". ",
          button("Show all", () => narrow(), { class: "link" }),
        ),
      table("Nodes", [header("name", "Node"), ...figures.map(([key, name]) => header(key, name))], rows),
      html(
        "p",
        { class: "actions" },
        html(
          "span",
          { class: "small" },
          last > 0
            ? `${number(offset + 1)}–${number(offset + rows.length)} of ${count(page.total, "node")}`
            : count(page.total, "node"),
        ),
        last > 0 && [
          turn("First", 0),
          turn("Previous", offset - PAGE),
          turn("Next", offset + PAGE),
          turn("Last", last),
        ],
        unscored && !scoresAreQuick(result) && button("Add the scores", addScores),
      ),
      page.rows.some((row) => row.scores && row.scores.component > 1) &&
        html(
          "p",
          { class: "small" },
          "No edge joins a separate group to the rest, so its scores compare only within it.",
        ),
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
      [only, start] = [undefined, 0];
    },
  );
  store.watch(
    (state) => [state.tab === "nodes" && state.result, state.rowsVersion],
    ({ tab }) => tab === "nodes" && void show(start),
  );
  return narrow;
}
