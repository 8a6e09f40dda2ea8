import { bandName } from "../../figure/tiers.js";
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { count, number } from "../../shared/format.js";
import { nodeButton } from "../common.js";
import { nodeParts } from "./detail-node.js";

/** @import { Child } from "../../shared/dom.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Filter, Result, Selection } from "../../state/types.d.ts" */
/** @import { Band, Branch, Page } from "../../worker/view.d.ts" */

/**
 * @param {Store} store
 * @param {Analyst} analyst
 * @param {(filter: Filter, name: string) => void} list shows all the nodes that pass a filter
 */
export function mountDetail(store, analyst, list) {
  const panel = byId("detail");
  /** @type {Selection | undefined} */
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
  const branchParts = ({ overview: { branches, bands }, mode, recommended }, index, page) => {
    const { label, column, fact, split = "", rule, gain, yes, no, at, missing } = branches[index];
    const { collapse = [] } = store.state.project.options;
    /** @param {string} name */
    const leaveOut = (name) => () => analyst.leaveOut(name);
    const title = branchTitle(branches[index], bands);
    const editable = yes > 0 && mode === "fit";
    return [
      html("h2", {}, userText(title)),
      html("p", {}, yes ? "Asked of: " : "Rule: ", userText(rule), "."),
      yes > 0 &&
        html(
          "p",
          {},
          `Yes: ${count(branches[yes].nodes, "node")}. ${missing ? "No, or missing" : "No"}: ${count(branches[no].nodes, "node")}.`,
        ),
      editable && html("p", { "data-testid": "gain" }, gainWords(gain)),
      editable &&
        html(
          "p",
          { class: "actions" },
          !recommended && button("Collapse this split", () => analyst.set({ collapse: [...collapse, split] })),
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
    const parent =
      leaves.length === 1 && branches.find((branch) => branch.yes && branch.path === leaves[0].path.slice(0, -1));
    return [
      html("h2", {}, userText(bandName(band))),
      band.rule && html("p", {}, "Rule: ", userText(band.rule), "."),
      parent &&
        mode === "fit" &&
        html(
          "p",
          {},
          "Set apart by ",
          html("strong", {}, userText(`${parent.question}?`)),
          " ",
          gainWords(parent.gain),
        ),
      mode !== "apply" &&
        html(
          "p",
          {},
          `Its edges weigh ${sum(out.slice(index + 1))} going down, ${sum(out.slice(0, index))} going up and ${number(out[index])} within it. It receives ${sum(into.slice(0, index))} from above and ${sum(into.slice(index + 1))} from below.`,
        ),
      ...members(page, { first: band.first, last: band.last }, bandName(band)),
    ];
  };

  /** @param {Result} result @param {Selection} selection */
  const partsOf = (result, selection) => {
    if (selection.kind === "node") return nodeParts(result, store.state, selection.detail, analyst);
    if (selection.kind === "band") return bandParts(result, selection.index, selection.members);
    return branchParts(result, selection.index, selection.members);
  };

  store.watchLater(
    (state) => [state.selection, state.selection?.kind === "node" && state.findings.measures],
    ({ selection, result }) => {
      panel.hidden = !selection;
      if (!selection || !result) return fill(panel);
      const hadFocus = panel.contains(document.activeElement);
      fill(
        panel,
        button("×", () => analyst.select(), { class: "close", "aria-label": "Close the details" }),
        partsOf(result, selection),
      );
      if (hadFocus) panel.focus({ preventScroll: true });
      if (selection === explained) return; // only the intervals are new
      explained = selection;
      panel.scrollTop = 0;
      const inPlot = byId("plots").contains(document.activeElement);
      const floats = getComputedStyle(panel).position === "fixed"; // over a narrow page
      if (!inPlot && !floats) panel.scrollIntoView({ block: "nearest" });
    },
  );
}

/** @param {Branch} branch @param {Band[]} bands */
function branchTitle({ yes, question, leaves, band }, bands) {
  if (yes) return `${question}?`;
  if (leaves > 1) return count(leaves, "leaf", "leaves");
  return `A leaf of ${bands[band].name ?? bandName(bands[band]).toLowerCase()}`;
}

/** @param {number} gain */
function gainWords(gain) {
  if (gain > 0) return `This split removes ${number(gain)} agony.`;
  const effect = gain < 0 ? `adds ${number(-gain)} agony` : "removes no agony";
  return `This split ${effect} by itself, and pays off through later ones.`;
}
