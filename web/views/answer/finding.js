// The finding: its sentence as the heading, what to do next, and the switch between the two trees.
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { methodOf } from "../../state/options.js";
import { showProgress } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Mode } from "../../state/types.d.ts" */

/** The heading while there is no finding. A saved model never gets one. @type {Record<Mode, string>} */
const QUESTIONS = {
  fit: "Is there a hierarchy, and do the facts explain it?",
  exact: "Is there a hierarchy?",
  score: "How well the saved model fits these edges",
  apply: "Where the saved model puts these nodes",
};

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export function mountFinding(store, analyst, checker) {
  store.watch(
    ({ result, finding }) => [result?.mode, finding?.sentence],
    ({ result, finding }) => {
      if (!finding) return fill(byId("sentence"), result && QUESTIONS[result.mode]);
      const marked = (/** @type {string} */ id) => ({ "data-testid": id, "data-value": finding.verdict });
      fill(
        byId("sentence"),
        html("span", marked("finding"), html("span", marked("verdict"), userText(finding.sentence))),
      );
    },
  );
  store.watch(
    (state) => [
      state.result?.mode,
      state.result?.provisional,
      state.finding,
      !state.pending.verdict,
      state.checksWaiting,
    ],
    ({ result, finding, pending, checksWaiting }) => {
      const judged = result?.mode === "fit" || (result?.mode === "exact" && !result.provisional);
      const start = button("Find out", () => checker.run(["verdict"]), { class: "primary" });
      const add = button("Add a table of facts", () => byId("picker").click(), { "data-key": "facts" });
      fill(
        byId("next"),
        judged &&
          !finding &&
          !pending.verdict &&
          html("p", { class: "actions" }, start, checksWaiting ?? "This can take a while."),
        result?.mode === "exact" &&
          html(
            "p",
            { class: "actions" },
            add,
            "With each node’s age, size or group, you can see what explains its rank.",
          ),
      );
    },
  );
  store.watch(
    (state) => [state.pending.verdict, !state.finding],
    ({ pending, finding }) => showProgress(byId("weighing"), finding ? undefined : pending.verdict),
  );
  mountSwitch(store, analyst);
}

/** @param {Store} store @param {Analyst} analyst */
function mountSwitch(store, analyst) {
  for (const tree of /** @type {const} */ (["recommended", "greedy"])) {
    byId(tree).addEventListener("click", () => analyst.choose(tree));
  }
  store.watch(
    (state) => [state.result, state.finding],
    (state) => {
      const { result, finding } = state;
      byId("trees").hidden = result?.mode !== "fit";
      byId("greedy").ariaPressed = String(!result?.recommended && methodOf(state)?.name === "greedy");
      Object.assign(byId("recommended"), {
        ariaPressed: String(!!result?.recommended),
        disabled: !finding?.tree,
        title: finding && !finding.tree ? "No tree was found that holds for other nodes" : "",
      });
    },
  );
}
