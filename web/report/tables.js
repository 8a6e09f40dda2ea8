// The report's tables of rules and of nodes.

import { SCORES } from "../plots/scores.js";
import { html, numberCell, numberHeader, smallPrint, table, userText } from "../shared/dom.js";
import { count, fixed, number, percent, tierNumbers } from "../shared/format.js";

/** @import { ScoreName } from "../plots/types.d.ts" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Analyst } from "../state/analyst.js" */
/** @import { Result, State } from "../state/types.d.ts" */
/** @import { Row } from "../worker/view.d.ts" */

/** About fifty printed pages. The CSV download has every node. */
const MOST_NODES = 2000;

/** @param {Result} result */
export function rulesTable({ overview: { bands } }) {
  const rows = bands.map(({ first, last, name, nodes, alternatives }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, tierNumbers({ first, last }), name && [", ", userText(name)]),
      numberCell(number(nodes)),
      html(
        "td",
        {},
        alternatives.map((rule, i) => html("div", {}, i > 0 && html("em", {}, "or "), userText(rule))),
        first !== last && html("em", {}, "Several tiers; the CSV download has each node’s rule."),
      ),
    ),
  );
  return table("Rules", ["Tier", numberHeader("Nodes"), "Who is in it"], rows);
}

/**
 * Returns the node table, or undefined if the result is being replaced.
 * @param {Result} result @param {State} state @param {Analyst} analyst
 * @returns {Promise<Child[] | undefined>}
 */
export async function nodeParts({ mode, overview: { bands } }, { findings: { measures }, project }, analyst) {
  const total = bands.reduce((sum, band) => sum + band.nodes, 0);
  const perBand = total <= MOST_NODES ? total : Math.floor(MOST_NODES / bands.length);
  if (measures) await analyst.explore({ ask: "scores" });
  const order = measures && perBand === total ? { sort: "springRank", descending: true } : {};
  const pages = await Promise.all(bands.map(({ first, last }) => analyst.rows({ first, last, ...order }, 0, perBand)));
  if (pages.includes(undefined)) return undefined;
  const rows = pages.flatMap((page) => page?.rows ?? []);

  /** @param {ScoreName} score @returns {(row: Row) => Child[]} */
  const scored = (score) => (row) => {
    const interval = measures?.intervals?.[score][row.node];
    const range = interval && html("div", { class: "small" }, `${fixed(interval.low)} to ${fixed(interval.high)}`);
    return row.scores ? [fixed(row.scores[score]), range] : ["–"];
  };
  const components = rows.some(({ scores }) => scores && scores.component > 1);
  /** @type {[name: string, shown: unknown, cell: (row: Row) => Child[]][]} */
  const all = [
    ["Weight out", mode !== "apply", (row) => [number(row.out)]],
    ["Weight in", mode !== "apply", (row) => [number(row.in)]],
    [SCORES.david, measures, scored("david")],
    [SCORES.springRank, measures, scored("springRank")],
    [SCORES.bradleyTerry, measures, scored("bradleyTerry")],
    ["Component", components, (row) => [String(row.scores?.component ?? "–")]],
    ["Stability", rows[0]?.stability !== undefined, (row) => [percent(row.stability ?? 0)]],
  ];
  const columns = all.filter(([, shown]) => shown);
  /** @param {Row} row */
  const line = (row) => {
    const tierName = project.names?.tiers?.[row.tier - 1];
    return html(
      "tr",
      {},
      html("td", {}, userText(row.name), row.id !== row.name && html("div", { class: "small" }, userText(row.id))),
      html("td", {}, String(row.tier), tierName && [", ", userText(tierName)]),
      columns.map(([, , cell]) => numberCell(cell(row))),
    );
  };
  return [
    rows.length < total &&
      html(
        "p",
        {},
        `These are the best connected of each tier: ${number(rows.length)} of ${count(total, "node")}. The CSV download has them all.`,
      ),
    measures &&
      smallPrint(
        "A higher score is nearer the top. A node without edges has none. ",
        components && "Scores compare only within a component. ",
        measures.intervals && `Under each score is its ${percent(measures.intervals.level)} interval.`,
      ),
    table("Nodes", ["Node", "Tier", ...columns.map(([name]) => numberHeader(name))], rows.map(line)),
  ];
}
