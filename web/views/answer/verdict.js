// Whether there is a hierarchy and whether the facts explain it, and the facts that may only restate it.
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { count, sentence } from "../../shared/format.js";
import { verdictWords } from "../../wording/result.js";
import { showProgress } from "../common.js";
import { foldingList } from "../fold.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export function mountVerdict(store, analyst, checker) {
  mountLeaks(store, analyst);
  store.watch(
    ({ result, findings, pending }) => [result?.mode, result?.provisional, findings.verdict, !pending.verdict],
    ({ result, findings: { verdict }, pending }) => {
      const panel = byId("verdict");
      panel.hidden = result?.mode !== "fit" && result?.mode !== "exact";
      panel.dataset.value = verdict?.verdict ?? "";
      if (verdict) {
        const attributes = { "data-testid": "verdict", "data-value": verdict.verdict };
        return fill(byId("verdict-text"), html("p", attributes, verdictWords(verdict.evidence.sentence)));
      }
      const question =
        result?.mode === "fit" ? "Is there a hierarchy, and do the facts explain it?" : "Is there a hierarchy?";
      const start = button("Find out", () => checker.run(["verdict", "auto"]), { class: "primary" });
      fill(
        byId("verdict-text"),
        html("p", {}, html("strong", {}, question)),
        !pending.verdict &&
          !result?.provisional &&
          html("p", { class: "actions" }, start, "This can take a while. The page stays in use meanwhile."),
      );
    },
  );
  store.watch(
    (state) => [state.pending.verdict],
    ({ pending }) => showProgress(byId("weighing"), pending.verdict),
  );
}

/** @param {Store} store @param {Analyst} analyst */
function mountLeaks(store, analyst) {
  const showLeaks = foldingList(byId("leaks"));
  store.watch(
    (state) => [state.result],
    ({ result }) => {
      const warnings = (result?.report.leaks ?? []).map(({ column, exclude, message }) =>
        html(
          "li",
          { "data-testid": "leak" },
          html("span", {}, sentence(message)),
          button(["Leave out ", userText(column)], () => analyst.leaveOut(exclude)),
        ),
      );
      showLeaks(`${count(warnings.length, "fact")} may be the ranking itself`, warnings);
    },
  );
}
