// The projects that this browser keeps.

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} _store @param {Analyst} _analyst @param {HTMLElement} root an empty element */
export function mountRecent(_store, _analyst, root) {
  root.classList.add("recent");
}
