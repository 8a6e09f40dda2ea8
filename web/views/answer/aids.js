// Aids to reading the tree: which facts matter, which questions have rivals, and who defies it.
import { button, byId, fill, html, numberCell, numberHeader, smallPrint, table, userText } from "../../shared/dom.js";
import { count, fixed, number, percent } from "../../shared/format.js";
import { nodeButton } from "../common.js";
import { awaited } from "./awaited.js";
import { bar } from "./scale.js";

/** @import { Importance, Outlier, SplitAlternatives } from "../../module/tiertree.d.ts" */
/** @import { Child } from "../../shared/dom.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Finding, Names } from "../../state/types.d.ts" */

const AIDS = /** @type {const} */ (["importance", "alternatives", "outliers"]);

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export function mountAids(store, analyst, checker) {
  store.watchLater(
    ({ tab, result, findings, pending }) => [
      tab === "aids" && result,
      ...AIDS.flatMap((name) => [findings[name], !pending[name]]),
    ],
    (state) => {
      if (state.tab !== "aids") return;
      const { importance, alternatives, outliers } = state.findings;
      /** @param {Finding} name @param {string} title @param {Child[]} [parts] */
      const section = (name, title, parts) =>
        html(
          "section",
          { "data-testid": name },
          html("h2", {}, title),
          parts ?? html("p", {}, awaited(state, name, checker)),
        );
      fill(
        byId("panel-aids"),
        section("importance", "What is lost without each fact", importance && importanceParts(importance, analyst)),
        !state.result?.recommended && [
          section("alternatives", "Questions that would do about as well", alternatives && rivalParts(alternatives)),
          section("outliers", "Who defies the tree", outliers && outlierParts(outliers, analyst, state.shown?.names)),
        ],
        !!state.shown?.options.collapse?.length && smallPrint("These are of the tree before any split was collapsed."),
      );
    },
  );
}

/** @param {Importance[]} columns @param {Analyst} analyst */
function importanceParts(columns, analyst) {
  if (columns.length === 0) return [html("p", {}, "That can’t be judged: too few edges join held-out nodes.")];
  const most = Math.max(...columns.map(({ loss }) => loss.value));
  const points = (/** @type {number} */ share) => fixed(100 * share, 1);
  const rows = columns.map(({ column, exclude, loss, alone }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, userText(column)),
      numberCell(
        html("span", { class: "meter" }, loss.value > 0 && bar(loss.low > 0 ? "clear" : "", loss.value / most)),
        html("span", { class: "metered" }, points(loss.value)),
      ),
      numberCell(`${points(loss.low)} to ${points(loss.high)}`),
      numberCell(percent(alone)),
      numberCell(
        button("Leave out", () => analyst.leaveOut(exclude), { class: "link", "aria-label": `Leave out ${column}` }),
      ),
    ),
  );
  return [
    smallPrint(
      "The points of accuracy among unseen nodes that are lost without each fact. That is near 0 also for a fact that others can stand in for, so see how it does alone, where chance gets 50%.",
    ),
    table("Importance", ["Fact", ...["Lost without it", "95% interval", "Alone", "Refit"].map(numberHeader)], rows),
  ];
}

/** @param {SplitAlternatives[]} splits */
function rivalParts(splits) {
  if (splits.length === 0) return [html("p", {}, "The tree asks no question.")];
  const contested = splits.filter(({ others }) => others.length > 0);
  if (contested.length === 0) return [html("p", {}, "No question of the tree has a close rival.")];
  const rows = contested.map(({ test, others }) =>
    html(
      "tr",
      {},
      html("td", {}, userText(`${test}?`)),
      html(
        "td",
        {},
        others.map(({ test: rival, opposite, moved }) =>
          html(
            "div",
            {},
            userText(`${rival}?`),
            html(
              "span",
              { class: "small" },
              opposite && " with yes and no swapped,",
              moved === 0 ? " gives the very same tiers" : ` moves ${count(moved, "node")}`,
            ),
          ),
        ),
      ),
    ),
  );
  return [
    smallPrint("The data hardly prefers these questions to others, so build no theory on the choice."),
    table("Rival questions", ["The tree asks", "It might as well ask"], rows),
  ];
}

/** @param {Outlier[]} outliers @param {Analyst} analyst @param {Names} [names] */
function outlierParts(outliers, analyst, names) {
  if (outliers.length === 0) return [html("p", {}, "No node’s edges put it far from its tier.")];
  /** @param {number} tier */
  const tierCell = (tier) => {
    const name = names?.tiers?.[tier - 1];
    return numberCell(String(tier), name && [", ", userText(name)]);
  };
  const rows = outliers.map(({ node, name, index, tier: byFacts, byEdges, saving }) =>
    html(
      "tr",
      {},
      html("td", {}, nodeButton({ node: index, name: name || node }, analyst, "link")),
      tierCell(byFacts),
      tierCell(byEdges),
      numberCell(number(saving)),
    ),
  );
  return [
    smallPrint("Their edges put these nodes in another tier than their facts do."),
    table("Outliers", ["Node", ...["Tier by facts", "Tier by edges", "Agony saved"].map(numberHeader)], rows),
  ];
}
