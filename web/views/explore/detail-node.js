// What the details say of one node.
import { relationOf } from "../../figure/explain.js";
import { tierLabel } from "../../figure/tiers.js";
import { SCORE_NAMES, SCORES, scoreText } from "../../plots/scores.js";
import { html, smallPrint, userText } from "../../shared/dom.js";
import { count, number, percent } from "../../shared/format.js";
import { nodeButton } from "../common.js";

/** @import { Relation } from "../../figure/explain.js" */
/** @import { Child } from "../../shared/dom.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Result, State } from "../../state/types.d.ts" */
/** @import { Detail } from "../../worker/view.d.ts" */

/** @param {Result} result @param {State} state @param {Detail} node @param {Analyst} analyst @returns {Child[]} */
export function nodeParts({ report, mode, overview: { bands } }, state, node, analyst) {
  const relation = relationOf(state);
  const edges = node.edges.map(({ from, to, weight, cost }) => {
    const outgoing = from.node === node.node;
    const other = outgoing ? to : from;
    const [before, after] = wordsAround(outgoing, relation);
    const about = ` ${tierLabel(bands, other.tier)}${weight === 1 ? "" : `, weight ${number(weight)}`}`;
    return html(
      "li",
      {},
      html("span", {}, before, nodeButton(other, analyst, "link"), after, html("span", { class: "small" }, about)),
      cost > 0 ? html("span", { class: "warning" }, `costs ${number(cost)}`) : html("span", { class: "small" }, "free"),
    );
  });
  const tierName = bands.find((band) => band.first === node.tier)?.name;
  /** @param {number} shown @param {number} all */
  const rest = (shown, all) => all > shown && smallPrint(`And ${number(all - shown)} more.`);
  return [
    html("h2", {}, userText(node.name)),
    node.title && html("p", {}, html("em", {}, userText(node.title))),
    html(
      "p",
      {},
      node.id !== node.name && [userText(node.id), ". "],
      `Tier ${node.tier} of ${report.tiers}`,
      tierName && [": ", userText(tierName)],
      ".",
      mode !== "apply" && node.isolated && " It has no edge to another node, so it has no score.",
      report.agony > 0 && ` Its share of the agony is ${number(node.agony)} (${percent(node.agony / report.agony)}).`,
      node.stability !== undefined &&
        ` Its stability in refits is ${percent(node.stability)}, where 0% is chance and 100% is always.`,
    ),
    ...scoreParts(node, state),
    node.steps.length > 0 && html("h3", {}, "Why this tier"),
    html(
      "ol",
      { class: "rows" },
      node.steps.map((step, i) =>
        html("li", {}, userText(`${step}?`), html("strong", {}, node.path[i] === "y" ? "yes" : "no")),
      ),
    ),
    rest(node.steps.length, node.path.length),
    mode !== "exact" && html("h3", {}, count(node.labelCount, "label")),
    html(
      "p",
      { class: "chips" },
      node.labels.map((label) => html("span", { class: "tag" }, userText(label))),
    ),
    rest(node.labels.length, node.labelCount),
    mode !== "apply" && html("h3", {}, count(node.edgeCount, "edge")),
    html("ul", { class: "rows" }, edges),
    rest(edges.length, node.edgeCount),
  ];
}

/**
 * Returns the words before and after an edge's other end, as in "it beats …" or "… beats it".
 * @param {boolean} outgoing @param {Relation} [relation]
 */
function wordsAround(outgoing, relation) {
  if (!relation) return [outgoing ? "to " : "from ", ""];
  const gap = "\0"; // which no one types into a name
  const words = outgoing ? relation("it", gap) : relation(gap, "it");
  return words.split(gap);
}

/** The scores, if the plots or the node table have asked for them. @param {Detail} node @param {State} state @returns {Child[]} */
function scoreParts({ node, scores }, { findings }) {
  if (!scores) return [];
  const intervals = findings.measures?.intervals;
  const rows = SCORE_NAMES.map((name) => {
    const range = intervals?.[name][node];
    const within = range && html("span", { class: "small" }, ` (${scoreText(range.low)} to ${scoreText(range.high)})`);
    return html("li", {}, SCORES[name], html("span", {}, scoreText(scores[name]), within));
  });
  return [
    html("h3", {}, intervals ? `Scores, with ${percent(intervals.level)} intervals` : "Scores"),
    html("ul", { class: "rows" }, rows),
  ];
}
