// The Indices tab.
import { byId, fill, smallPrint } from "../../shared/dom.js";
import { indexParts } from "../../wording/indices.js";
import { awaited } from "./awaited.js";

/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */

/** The findings that the tab waits for, in turn. */
const NEEDED = /** @type {const} */ (["measures", "chance"]);

/** @param {Store} store @param {Checker} checker */
export function mountIndices(store, checker) {
  store.watchLater(
    ({ tab, result, findings: { measures, chance, agreement }, pending }) => [
      tab,
      result,
      measures,
      chance,
      agreement,
      !pending.measures,
      !pending.chance,
    ],
    (state) => {
      if (state.tab !== "indices") return;
      const toCome = NEEDED.find((name) => !state.findings[name]);
      fill(byId("panel-indices"), indexParts(state), toCome && smallPrint(awaited(state, toCome, checker)));
    },
  );
}
