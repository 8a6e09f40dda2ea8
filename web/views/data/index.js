// The Data step: the user's own tables, how they are read, their faults, and which records count.
import { fill, userText } from "../../shared/dom.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

export { mountRecent } from "./recent.js";
export { needsAttention, selectionSummary } from "./status.js";

/** @param {Store} store @param {Analyst} _analyst @param {HTMLElement} root an empty element */
export function mountData(store, _analyst, root) {
  root.classList.add("data-view");
  store.watch(
    (state) => [state.inspection],
    ({ inspection }) => fill(root, userText(inspection?.reading ?? "")),
  );
}
