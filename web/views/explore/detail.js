// Explains the chosen node, split or tier.
import { relationOf } from "../../figure/explain.js";
import { bandName, tierLabel } from "../../figure/tiers.js";
import { SCORE_NAMES, SCORES, scoreText } from "../../plots/scores.js";
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { count, number, percent } from "../../shared/format.js";
import { nodeButton } from "../common.js";

/** @import { Child } from "../../shared/dom.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Filter, Result, State } from "../../state/types.d.ts" */
/** @import { Detail, Page } from "../../worker/view.d.ts" */

/**
 * @param {Store} store
 * @param {Analyst} analyst
 * @param {(filter: Filter, name: string) => void} list shows all the nodes that pass a filter
 */
export function mountDetail(store, analyst, list) {
  const panel = byId("detail");
  /** @type {State["selection"]} */
  let explained;

  /** @param {Page} page @param {Filter} filter @param {string} name */
  const members = (page, filter, name) => [
    html("h3", {}, count(page.total, "member")),
    html(
      "p",
      { class: "chips" },
      page.rows.map((row) => nodeButton(row, analyst)),
    ),
    page.total > page.rows.length && button("List them all", () => list(filter, name), { class: "link" }),
  ];

  /** @param {Result} result @param {number} index @param {Page} page @returns {Child[]} */
  const branchParts = ({ overview: { branches, bands }, mode }, index, page) => {
    const { question, label, column, fact, path, rule, gain, yes, no, at, band, leaves } = branches[index];
    const { exclude = [], collapse = [] } = store.state.project.options;
    /** @param {string} name */
    const leaveOut = (name) => () => analyst.set({ exclude: [...exclude, name], collapse: undefined });
    const title = yes
      ? `${question}?`
      : leaves > 1
        ? count(leaves, "leaf", "leaves")
        : `A leaf of ${bands[band].name ?? bandName(bands[band]).toLowerCase()}`;
    return [
      html("h2", {}, userText(title)),
      html("p", {}, yes ? "Asked of: " : "Rule: ", userText(rule), "."),
      yes > 0 && html("p", {}, `Yes: ${count(branches[yes].nodes, "node")}. No: ${count(branches[no].nodes, "node")}.`),
      yes > 0 && mode === "fit" && html("p", { "data-testid": "gain" }, gainWords(gain)),
      yes > 0 &&
        mode === "fit" &&
        html(
          "p",
          { class: "actions" },
          button("Collapse this split", () => analyst.set({ collapse: [...collapse, path] })),
          label && label !== column && button("Leave out this label", leaveOut(label)),
          column && column !== "label" && button(["Leave out ", userText(fact ?? column)], leaveOut(column)),
        ),
      ...members(page, { branch: at }, title),
    ];
  };

  /** @param {Result} result @param {number} index @param {Page} page @returns {Child[]} */
  const bandParts = ({ overview: { bands, flows, branches }, mode }, index, page) => {
    const band = bands[index];
    const [out, into] = [flows[index], flows.map((row) => row[index])];
    const sum = (/** @type {number[]} */ weights) => number(weights.reduce((a, b) => a + b, 0));
    const leaves = branches.filter((branch) => !branch.yes && branch.band === index);
    const maker =
      leaves.length === 1 && branches.find((branch) => branch.yes && branch.path === leaves[0].path.slice(0, -1));
    return [
      html("h2", {}, userText(bandName(band))),
      band.rule && html("p", {}, "Rule: ", userText(band.rule), "."),
      maker &&
        mode === "fit" &&
        html("p", {}, "Set apart by ", html("strong", {}, userText(`${maker.question}?`)), " ", gainWords(maker.gain)),
      mode !== "apply" &&
        html(
          "p",
          {},
          `Its edges weigh ${sum(out.slice(index + 1))} going down, ${sum(out.slice(0, index))} going up and ${number(out[index])} within it. It receives ${sum(into.slice(0, index))} from above and ${sum(into.slice(index + 1))} from below.`,
        ),
      ...members(page, { first: band.first, last: band.last }, bandName(band)),
    ];
  };

  store.watch(
    (state) => [state.selection, state.selection?.kind === "node" && state.findings.measures],
    ({ selection, result }) => {
      panel.hidden = !selection;
      if (!selection || !result) return fill(panel);
      const parts =
        selection.kind === "node"
          ? nodeParts(result, store.state, selection.detail, analyst)
          : (selection.kind === "band" ? bandParts : branchParts)(result, selection.index, selection.members);
      const hadFocus = panel.contains(document.activeElement);
      fill(
        panel,
        button("×", () => analyst.select(), { class: "close", "aria-label": "Close the details" }),
        parts,
      );
      if (hadFocus) panel.focus({ preventScroll: true });
      if (selection === explained) return; // only the intervals are new
      explained = selection;
      panel.scrollTop = 0;
      const inPlot = byId("plots").contains(document.activeElement);
      if (!inPlot && getComputedStyle(panel).position !== "fixed") byId("figure").scrollIntoView({ block: "nearest" });
    },
  );
}

/** @param {number} gain */
const gainWords = (gain) =>
  gain > 0
    ? `This split removes ${number(gain)} agony.`
    : `This split ${gain < 0 ? `adds ${number(-gain)} agony` : "removes no agony"} by itself, and pays off through later ones.`;

/** @param {Result} result @param {State} state @param {Detail} node @param {Analyst} analyst @returns {Child[]} */
function nodeParts({ report, mode, overview: { bands } }, state, node, analyst) {
  const relation = relationOf(state);
  const edges = node.edges.map(({ from, to, weight, cost }) => {
    const outgoing = from.node === node.node;
    const other = outgoing ? to : from;
    // Of "it beats ␀" and "␀ beats it", the mark gives way to the other node's button.
    const words = (outgoing ? relation?.("it", "\0") : relation?.("\0", "it")) ?? (outgoing ? "to \0" : "from \0");
    const [before, after] = words.split("\0");
    return html(
      "li",
      {},
      html(
        "span",
        {},
        before,
        nodeButton(other, analyst, "link"),
        after,
        html(
          "span",
          { class: "small" },
          ` ${tierLabel(bands, other.tier)}${weight === 1 ? "" : `, weight ${number(weight)}`}`,
        ),
      ),
      html("span", { class: cost > 0 ? "warning" : "small" }, cost > 0 ? `costs ${number(cost)}` : "free"),
    );
  });
  const tierName = bands.find((band) => band.first === node.tier)?.name;
  /** @param {number} shown @param {number} all */
  const rest = (shown, all) => all > shown && html("p", { class: "small" }, `And ${number(all - shown)} more.`);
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
      node.stability !== undefined && ` It keeps its place in ${percent(node.stability)} of refits.`,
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
