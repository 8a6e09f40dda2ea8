// The indices of the whole hierarchy, and how far the rankings agree.

import { SCORES } from "../plots/scores.js";
import { html, numberCell, numberHeader, smallPrint, table } from "../shared/dom.js";
import { capitalised, count, fixed, percent, pValue, sentence } from "../shared/format.js";
import { noteItems } from "./notes.js";

/** @import { Agreement, IndexDetail, Measures } from "../module/tiertree.d.ts" */
/** @import { State } from "../state/types.d.ts" */

/** @type {Record<string, string | undefined>} */
const RANKINGS = {
  ...SCORES,
  exact: "Exact ranking",
  tree: "This tree",
  supplied: "Your ranking",
};

/** @param {State} state */
export function indexParts({ findings: { measures, chance, agreement }, result }) {
  if (!measures) return [];
  // The measures compare Greedy's whole tree, which need not be the one on show.
  const pairs = agreement ?? measures.agreement.filter(({ first, second }) => first !== "tree" && second !== "tree");
  const known = new Set(result?.report.notes.map((note) => note.message));
  return [
    indexTable(chance ?? measures),
    !!chance?.permutations &&
      smallPrint(
        `Chance is the mean of ${count(chance.permutations, "network")} with the same pairs and coin-flip directions; p is how often those are as hierarchical.`,
      ),
    html("ul", { class: "notes" }, noteItems(measures.notes.filter((note) => !known.has(note.message)))),
    ...agreementParts(pairs),
  ];
}

/** @param {Agreement[]} pairs */
function agreementParts(pairs) {
  if (pairs.length === 0) return [];
  return [
    html("h2", {}, "How far the rankings agree"),
    agreementTable(pairs),
    smallPrint("Kendall’s tau-b: 1 is the same order, and −1 the opposite."),
  ];
}

/** @param {Pick<Measures, "details" | "permutations">} indices */
function indexTable({ details, permutations }) {
  /** @param {string} name @param {number | null} value */
  const valueText = (name, value) => {
    if (value === null) return "–";
    return name === "unknownPairs" ? percent(value) : fixed(value);
  };
  /** @param {IndexDetail} index */
  const row = ({ name, title, value, chance, p, meaning, reason, caveat }) =>
    html(
      "tr",
      { "data-index": name },
      html(
        "th",
        { scope: "row", class: "described" },
        capitalised(title),
        html("p", {}, sentence(reason ?? meaning)),
        caveat && html("p", {}, html("strong", {}, "Take care. "), sentence(caveat)),
      ),
      numberCell(valueText(name, value)),
      !!permutations && [numberCell(chance === null ? "" : fixed(chance)), numberCell(p === null ? "" : pValue(p))],
    );
  const headers = ["Value", ...(permutations ? ["Chance", "p"] : [])];
  return table("Indices", ["Index", ...headers.map(numberHeader)], details.map(row));
}

/** Draws the lower triangle, since each pair is compared once. @param {Agreement[]} pairs */
function agreementTable(pairs) {
  const names = [...new Set(pairs.flatMap(({ first, second }) => [first, second]))];
  /** @param {string} a @param {string} b */
  const cell = (a, b) => {
    const pair = pairs.find(({ first, second }) => (first === a && second === b) || (first === b && second === a));
    const tau = pair?.kendallTau ?? undefined;
    return html("td", { class: "number", title: pair?.reason }, tau === undefined ? "–" : fixed(tau));
  };
  const columns = names.slice(0, -1);
  const rows = names.slice(1).map((name, i) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, RANKINGS[name] ?? name),
      columns.map((other, j) => (j <= i ? cell(name, other) : html("td"))),
    ),
  );
  const headers = columns.map((name) => numberHeader(RANKINGS[name] ?? name));
  return table("Agreement", ["Ranking", ...headers], rows);
}
