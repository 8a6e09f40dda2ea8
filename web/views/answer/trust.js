// The Trust tab: a card for each check.
import { byId, fill, html, smallPrint } from "../../shared/dom.js";
import { trustAnswers } from "../../wording/trust.js";
import { awaited } from "./awaited.js";

/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} store @param {Checker} checker */
export function mountTrust(store, checker) {
  store.watchLater(
    (state) => [state.tab === "trust" && state.result, state.findings, Object.keys(state.pending).join()],
    (state) => {
      if (!state.result || state.tab !== "trust") return;
      const { recommended } = state.result;
      const cards = trustAnswers(state.findings).map(({ name, question, answer }) =>
        html(
          "div",
          { class: "card" },
          html("h2", {}, question),
          answer
            ? [html("strong", {}, answer[0]), html("p", {}, answer[1])]
            : html("p", {}, awaited(state, name, checker)),
        ),
      );
      fill(
        byId("panel-trust"),
        state.finding &&
          html(
            "div",
            { class: "card" },
            html("h2", {}, "What is the finding based on?"),
            html("p", {}, state.finding.evidence || state.finding.sentence),
          ),
        recommended
          ? smallPrint("The other checks refit by a method. To see them, choose Greedy or another.")
          : html("div", { class: "cards" }, cards),
        !!state.shown?.options.collapse?.length &&
          smallPrint("The checks are of the tree before any split was collapsed."),
      );
    },
  );
}
