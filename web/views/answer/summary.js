// The figure's caption: what it shows, how far that holds, and what its top means.
import { byId, fill, html, userText } from "../../shared/dom.js";
import { headline, topMeaning, treeCaution } from "../../wording/result.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} store @param {Analyst} analyst */
export function mountSummary(store, analyst) {
  byId("flip").addEventListener("click", () => analyst.refit({ reverse: !store.state.project.options.reverse }));
  store.watch(
    (state) => [state.result, state.finding],
    (state) => {
      const { result, shown } = state;
      if (!result) return;
      fill(
        byId("headline"),
        headline(result),
        result.provisional && html("span", { class: "tag", "data-testid": "provisional" }, "provisional"),
      );
      fill(byId("story"), treeCaution(state));
      fill(byId("meaning"), userText(topMeaning(state)));
      Object.assign(byId("flip"), { hidden: result.mode === "apply", ariaPressed: String(!!shown?.options.reverse) });
    },
  );
}
