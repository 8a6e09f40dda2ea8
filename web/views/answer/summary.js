// The figure's title, and what it shows in a sentence or two.
import { byId, fill, html, userText } from "../../shared/dom.js";
import { count, number } from "../../shared/format.js";
import { directionWords, headline } from "../../wording/result.js";

/** @import { Store } from "../../state/store.js" */
/** @import { Findings, Result } from "../../state/types.d.ts" */
/** @import { Band } from "../../worker/view.d.ts" */

/** A longer rule is left to the figure and its table. */
const LONGEST_RULE = 70;

/** @param {Store} store */
export function mountSummary(store) {
  store.watch(
    (state) => [state.result, state.findings.heldOut, state.findings.verdict],
    ({ result, shown, findings }) => {
      if (!result) return;
      fill(
        byId("headline"),
        headline(result),
        result.provisional && html("span", { class: "tag", "data-testid": "provisional" }, "provisional"),
      );
      fill(
        byId("story"),
        directionWords(result, shown?.names),
        extremes(result),
        caution(result, findings),
        remark(result),
      );
    },
  );
}

/** Says who is at the top and at the bottom, if that is brief. @param {Result} result */
function extremes({ overview: { branches, bands } }) {
  const [top, bottom] = [bands[0], bands[bands.length - 1]];
  const brief = (/** @type {Band} */ { rule }) => rule.length > 0 && rule.length < LONGEST_RULE;
  if (branches.length < 2 || top === bottom || !brief(top) || !brief(bottom)) return [];
  /** @param {string} place @param {Band} band */
  const describe = (place, { name, nodes, rule }) =>
    html(
      "span",
      { class: "extreme" },
      `${place} (`,
      name && [userText(name), ", "],
      `${count(nodes, "node")}): `,
      userText(rule),
      ". ",
    );
  return [describe("At the top", top), describe("At the bottom", bottom)];
}

/** A search finds tiers in noise too, so those that the checks don't back say so. @param {Result} result @param {Findings} findings */
function caution({ mode, report }, { verdict, heldOut }) {
  const warning = (/** @type {string} */ text) => html("span", { class: "warning" }, `Take care: ${text}. `);
  if (report.tiers === 1) return undefined;
  if (verdict?.verdict === "none") return warning("coin flips give tiers like these too");
  if (mode === "fit" && verdict?.verdict === "unexplained") return warning("these questions may fit by luck alone");
  return heldOut?.memorises && warning("little of this tree holds for nodes that it has not seen");
}

/** @param {Result} result */
function remark({ mode, overview, provisional }) {
  if (provisional) return "This is a quick ranking. The exact one will replace it, and may move some nodes.";
  if (mode === "exact") return "There are no labels to make a tree from.";
  if (mode !== "apply") return "";
  const largest = Math.max(...overview.bands.map((band) => band.nodes));
  return `The largest tier holds ${number(largest)} of them. Add edges to score the model.`;
}
