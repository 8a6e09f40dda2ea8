import { hasScores } from "../../plots/scores.js";
import { byId } from "../../shared/dom.js";
import { pictureFile, saveFile } from "../common.js";

/** @import { Format } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** Wires up the download menu, whose buttons name their format and file. @param {Store} store @param {Analyst} analyst */
export function mountDownloads(store, analyst) {
  const menu = /** @type {HTMLDetailsElement} */ (byId("downloads"));
  const buttons = /** @type {NodeListOf<HTMLButtonElement>} */ (menu.querySelectorAll("[data-format]"));

  /** @param {string} format */
  const make = async (format) => {
    const figure = /** @type {SVGSVGElement} */ (byId("figure").querySelector("svg"));
    const { result } = store.state;
    if (format === "svg" || format === "png") return pictureFile(figure, format);
    // The CSV has the scores once the worker has worked them out.
    if (format === "csv" && result && hasScores(result)) await analyst.explore({ ask: "scores" });
    return analyst.export(/** @type {Format} */ (format));
  };
  const close = () => {
    if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    menu.open = false;
  };
  for (const item of buttons) {
    item.addEventListener("click", async () => {
      close();
      const blob = await make(item.dataset.format ?? "").catch((error) => analyst.fail(error));
      if (blob) saveFile(blob, item.dataset.file ?? "");
    });
  }
  menu.addEventListener("keydown", (event) => event.key === "Escape" && close());
  addEventListener("pointerdown", (event) => !menu.contains(/** @type {Node} */ (event.target)) && close());
  store.watch(
    (state) => [state.result?.mode, !state.progress],
    ({ result, progress }) => {
      for (const item of buttons) {
        item.hidden = result?.mode === "exact" && ["model", "dot"].includes(item.dataset.format ?? "");
        item.disabled = !!progress;
      }
    },
  );
}
