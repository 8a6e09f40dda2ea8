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
/** The most parts whose nodes are listed. */
const MOST_PARTS = 100;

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

/** @param {{group: string, period: string}} part */
const partName = ({ group, period }) => [group, period].filter(Boolean).join(", ");

/** @param {Result} result */
export function partsTable({ report: { parts = [] } }) {
  const rows = parts.map((part) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, userText(partName(part))),
      [part.nodes, part.edges, part.agony, part.totalWeight].map((value) => numberCell(number(value))),
    ),
  );
  return table("Parts", ["Part", ...["Nodes", "Edges", "Agony", "With no hierarchy"].map(numberHeader)], rows);
}

/**
 * Returns the filters that list the nodes: a part at a time if there are several, and otherwise a band at a time.
 * @param {Result} result
 */
function blocksOf({ report: { parts = [] }, overview: { bands } }) {
  if (parts.length > 1) return { noun: "part", filters: parts.slice(0, MOST_PARTS).map((_, i) => ({ part: i + 1 })) };
  return { noun: "tier", filters: bands.map(({ first, last }) => ({ first, last })) };
}

/**
 * Returns the node table, or undefined if the result is being replaced.
 * @param {Result} result @param {State} state @param {Analyst} analyst
 * @returns {Promise<Child[] | undefined>}
 */
export async function nodeParts(result, { findings: { measures }, project }, analyst) {
  const { mode, overview } = result;
  const total = overview.bands.reduce((sum, band) => sum + band.nodes, 0);
  const { noun, filters } = blocksOf(result);
  const allListed = (result.report.parts?.length ?? 0) <= MOST_PARTS;
  const perBlock = total <= MOST_NODES ? total : Math.floor(MOST_NODES / filters.length);
  if (measures) await analyst.explore({ ask: "scores" });
  const order = measures ? { sort: "springRank", descending: true } : {};
  const pages = await Promise.all(filters.map((filter) => analyst.rows({ ...filter, ...order }, 0, perBlock)));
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
    [SCORES.springRank, measures, scored("springRank")],
    [SCORES.david, measures, scored("david")],
    [SCORES.bradleyTerry, measures, scored("bradleyTerry")],
    ["Component", components, (row) => [String(row.scores?.component ?? "–")]],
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
        `These are ${measures ? "the highest" : "some"} of each ${noun}${allListed ? "" : ` among the first ${MOST_PARTS}`}: ${number(rows.length)} of ${count(total, "node")}. The CSV download has them all.`,
      ),
    measures &&
      smallPrint(
        "A higher score is nearer the top. A node without edges has none. ",
        noun === "part" && "Scores compare only within a part. ",
        components && "Scores compare only within a component, which is a set of nodes that edges join. ",
        measures.intervals && `Under each score is its ${percent(measures.intervals.level)} interval.`,
      ),
    table("Nodes", ["Node", "Tier", ...columns.map(([name]) => numberHeader(name))], rows.map(line)),
  ];
}
