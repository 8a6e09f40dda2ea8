// The slider for the size of the tree, under the curve of the agony against that size.
import { byId, fill, html } from "../../shared/dom.js";
import { count } from "../../shared/format.js";
import { methodOf } from "../../state/options.js";
import { drawCurve } from "./curve.js";

/** @import { Options } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { State } from "../../state/types.d.ts" */

/** The slider's end for a method whose curve is only known as far as it was asked for. */
const MOST_SHARED_LEAVES = 32;

/** Where leaves may share a tier, the size is the number of leaves. Otherwise it is that of tiers. @param {State} state */
const countsLeaves = (state) => !!methodOf(state)?.sharesTiers && state.result?.mode === "fit";

/** @param {Store} store @param {Analyst} analyst */
export function mountSize(store, analyst) {
  const slider = /** @type {HTMLInputElement} */ (byId("size"));
  /** @param {number} size */
  const resize = (size) => {
    const limit = countsLeaves(store.state) ? { maxLeaves: size } : { maxLeaves: undefined, maxTiers: size };
    analyst.set({ ...limit, collapse: undefined }, "size");
  };
  slider.addEventListener("input", () => resize(slider.valueAsNumber));

  /** Without a tree there is no curve, so remember how many tiers there are without a limit. */
  let unlimited = 1;
  /** @param {State} state */
  const render = (state) => {
    const { result, project, shown } = state;
    const { heldOut } = state.findings;
    byId("sizing").hidden = !!result?.recommended || (result?.mode !== "fit" && result?.mode !== "exact");
    if (!result || !shown) return;
    const { curve, tiers, leaves = 0 } = result.report;
    if (!shown.options.maxTiers) unlimited = tiers;
    const byLeaves = countsLeaves(state);
    const largest = curve?.length ?? Math.max(unlimited, tiers);
    const { at, most } = byLeaves
      ? rangeOfLeaves(project.options, largest, methodOf(state)?.defaultMaxLeaves)
      : rangeOfTiers(project.options, largest);
    const words = byLeaves ? `${count(leaves, "leaf", "leaves")} in ${count(tiers, "tier")}` : count(tiers, "tier");
    Object.assign(slider, { max: most, value: at, disabled: most < 2, ariaValueText: words });
    fill(byId("size-name"), byLeaves ? "Number of leaves" : "Number of tiers");
    fill(byId("size-value"), words);
    fill(byId("curve"), curve && most > 1 && drawCurve({ curve, most, at, heldOut }));
    fill(byId("curve-key"), heldOut && most > 1 && curveKeys());
  };
  store.watchLater((state) => [state.result, state.project, state.findings.heldOut], render);
}

/** Returns the slider's position and its end. @param {Options} options @param {number} most */
function rangeOfTiers({ maxTiers, maxLeaves }, most) {
  return { at: Math.min(most, maxTiers ?? most, maxLeaves ?? most), most };
}

/** @param {Options} options @param {number} most @param {number} [usual] the method's own limit, if it has one */
function rangeOfLeaves({ maxLeaves }, most, usual) {
  if (!usual) return { at: Math.min(most, maxLeaves ?? most), most };
  const end = Math.max(MOST_SHARED_LEAVES, maxLeaves ?? 0);
  return { at: Math.min(end, maxLeaves ?? usual), most: end };
}

function curveKeys() {
  const meanings = { fitted: "fitted", edges: "unseen edges", nodes: "unseen nodes" };
  return Object.entries(meanings).map(([line, meaning]) => html("span", { class: `key ${line}` }, meaning));
}
