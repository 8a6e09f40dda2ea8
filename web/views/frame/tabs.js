// The tabs under the figure. Only the one on show is drawn.
import { byId } from "../../shared/dom.js";

/** @import { Store } from "../../state/store.js" */
/** @import { Mode } from "../../state/types.d.ts" */

/** In the order of the markup. */
const TABS = ["rules", "flows", "worst", "nodes", "aids", "indices", "trust", "files"];
/**
 * The tabs that make sense for each kind of result, with the one to open first. Without a result,
 * there are only the files.
 * @type {Record<Mode, string[]>}
 */
const OFFERED = {
  fit: TABS,
  score: ["rules", "flows", "worst", "nodes", "indices", "files"],
  exact: ["nodes", "flows", "worst", "indices", "files"],
  apply: ["nodes", "rules", "files"],
};

/** @param {Store} store @returns {(name: string) => void} shows a tab */
export function mountTabs(store) {
  /** The user's choice, which stands while it is on offer. */
  let wanted = "";
  const offered = () => (store.state.result ? OFFERED[store.state.result.mode] : ["files"]);
  const update = () => {
    const tab = offered().includes(wanted) ? wanted : offered()[0];
    for (const name of TABS) {
      Object.assign(byId(`tab-${name}`), {
        hidden: !offered().includes(name),
        tabIndex: name === tab ? 0 : -1,
        ariaSelected: String(name === tab),
      });
      byId(`panel-${name}`).hidden = name !== tab;
    }
    if (store.state.tab !== tab) store.set({ tab });
  };
  /** @param {string} name */
  const show = (name) => {
    wanted = name;
    update();
    byId(`tab-${name}`).focus();
  };
  store.watch((state) => [state.result?.mode], update);

  document.addEventListener("click", (event) => {
    const name = /** @type {Element} */ (event.target).closest("[data-tab]")?.getAttribute("data-tab");
    if (!name) return;
    event.preventDefault();
    show(name);
  });
  // Working in a panel is choosing it, so that a new result does not take it away.
  byId("more").addEventListener("change", () => {
    wanted = store.state.tab ?? "";
  });
  byId("tabs").addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const names = TABS.filter((name) => offered().includes(name));
    const at = names.indexOf(store.state.tab ?? "");
    show(names[(at + step + names.length) % names.length]);
  });
  return show;
}
