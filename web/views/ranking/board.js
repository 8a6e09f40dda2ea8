// The leaderboard. The worker sorts and filters, and hands over one page at a time, so its size
// does not matter.
import { hasScores, SCORE_NAMES, SCORES, scoresAreQuick } from "../../plots/scores.js";
import { button, byId, fill, html, select, smallPrint, table, userText } from "../../shared/dom.js";
import { count, number } from "../../shared/format.js";
import { columnsFor } from "./columns.js";

/** @import { ScoreName } from "../../plots/types.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Filter, Result } from "../../state/types.d.ts" */
/** @import { Page } from "../../worker/view.d.ts" */
/** @import { Column } from "./columns.js" */

const PAGE_SIZE = 50;
/** The columns whose least value is the top. */
const LEAST_FIRST = ["place", "name", "tier"];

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
export function mountBoard(store, analyst) {
  const field = /** @type {HTMLInputElement} */ (byId("node-filter"));
  let order = { sort: "place", descending: false };
  let everyColumn = false;
  /** @type {{filter: Filter, name: string} | undefined} */
  let only;
  /** Counts the requests, so that a slow answer does not replace a later one. */
  let requests = 0;
  let start = 0;
  /** The result whose scores the user has asked for, although it is large. @type {Result | undefined} */
  let insisted;

  /** @param {Column} column */
  const header = ({ key, name, kind }) => {
    const sorted = order.sort === key;
    const sort = () => {
      order = { sort: key, descending: sorted ? !order.descending : !LEAST_FIRST.includes(key) };
      void show(0);
    };
    const way = order.descending ? "descending" : "ascending";
    const control = button(name, sort, { class: "sort", "data-key": key });
    return html("th", { scope: "col", class: kind, "aria-sort": sorted && way }, control);
  };

  /** @param {number} offset */
  async function show(offset) {
    const ticket = ++requests;
    start = offset;
    const { result, score } = store.state;
    if (!result) return;
    const scored = hasScores(result) && (scoresAreQuick(result) || insisted === result);
    if (scored) await analyst.explore({ ask: "scores" });
    const part = only ? undefined : store.state.part; // a tier's members are of all parts
    const filter = { ...only?.filter, ...order, part, placeBy: score, search: field.value };
    const page = await analyst.rows(filter, offset, PAGE_SIZE);
    if (!page || result !== store.state.result || ticket !== requests) return;
    const columns = columnsFor(store.state, result, page.rows, { scored, everyColumn, analyst });
    const rows = page.rows.map((row) =>
      html(
        "tr",
        {},
        columns.map(({ kind, cell }) => html("td", { class: kind }, cell(row))),
      ),
    );
    const addScores = () => {
      insisted = result;
      void show(offset);
    };
    const showAll = button("Show all", () => narrow(), { class: "link" });
    fill(
      byId("node-rows"),
      only && html("p", {}, "Only ", html("strong", {}, userText(only.name)), ". ", showAll),
      table("Ranking", columns.map(header), rows),
      html(
        "p",
        { class: "actions" },
        pager(page, offset, show),
        hasScores(result) && !scored && button("Add the scores", addScores),
      ),
      hasScores(result) &&
        smallPrint(
          "A record is the weight of a node’s edges out and in, as in wins and losses.",
          result.mode !== "exact" &&
            " Places and scores come from the edges, and tiers from the facts, so they can differ.",
        ),
      page.rows.some((row) => row.scores && row.scores.component > 1) &&
        smallPrint("No edge joins a separate group to the rest, so its places and scores hold only within it."),
    );
  }

  /** @param {Filter} [filter] */
  function narrow(filter, name = "") {
    only = filter && { filter, name };
    void show(0);
  }

  const more = html("input", {
    type: "checkbox",
    change: () => {
      everyColumn = more.checked;
      void show(start);
    },
  });
  const choices = html(
    "div",
    { class: "actions" },
    select(
      "Score",
      SCORE_NAMES.map((name) => [name, SCORES[name]]),
      store.state.score,
      (score) => store.set({ score: /** @type {ScoreName} */ (score) }),
    ),
    html("label", { class: "tick" }, more, "All scores"),
  );
  byId("board-tools").append(choices);

  field.addEventListener("input", () => show(0));
  store.watch(
    (state) => [state.result, state.part],
    ({ result }) => {
      choices.hidden = !result || !hasScores(result);
      only = undefined;
      start = 0;
    },
  );
  store.watch(
    (state) => [
      state.step === "ranking" && state.result,
      state.rowsVersion,
      state.part,
      state.score,
      state.theme,
      state.findings.measures,
    ],
    ({ step }) => step === "ranking" && void show(start),
  );
  return narrow;
}
