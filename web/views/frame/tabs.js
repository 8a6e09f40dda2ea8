// The tabs among the details. Only the one on show is drawn.
import { byId } from "../../shared/dom.js";

/** @import { Store } from "../../state/store.js" */
/** @import { Mode } from "../../state/types.d.ts" */

/** In the order of the markup. */
const TABS = ["rules", "flows", "worst", "aids", "indices", "trust"];
/**
 * The tabs that make sense for each kind of result, with the one to open first.
 * @type {Record<Mode, string[]>}
 */
const OFFERED = {
  fit: TABS,
  score: ["rules", "flows", "worst", "indices"],
  exact: ["indices", "flows", "worst"],
  apply: ["rules"],
};

/** @param {Store} store */
export function mountTabs(store) {
  /** The user's choice, which stands while it is on offer. */
  let wanted = "";
  const details = /** @type {HTMLDetailsElement} */ (byId("details"));
  const offered = () => OFFERED[store.state.result?.mode ?? "fit"];
  const chosen = () => (offered().includes(wanted) ? wanted : offered()[0]);
  const update = () => {
    const tab = chosen();
    for (const name of TABS) {
      Object.assign(byId(`tab-${name}`), {
        hidden: !offered().includes(name),
        tabIndex: name === tab ? 0 : -1,
        ariaSelected: String(name === tab),
      });
      byId(`panel-${name}`).hidden = name !== tab;
    }
    store.set({ tab: details.open ? tab : undefined });
  };
  /** @param {string} name */
  const show = (name) => {
    wanted = name;
    update();
    byId(`tab-${name}`).focus();
  };
  store.watch((state) => [state.result?.mode], update);
  details.addEventListener("toggle", update);

  byId("tabs").addEventListener("click", (event) => {
    const name = /** @type {Element} */ (event.target).closest("[data-tab]")?.getAttribute("data-tab");
    if (name) show(name);
  });
  byId("tabs").addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const names = TABS.filter((name) => offered().includes(name));
    const at = names.indexOf(chosen());
    show(names[(at + step + names.length) % names.length]);
  });
}
