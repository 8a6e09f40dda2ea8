// What is around the result: the top bar, progress, errors, and which part of the page shows.
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { sentence } from "../../shared/format.js";
import { projectTitle } from "../../wording/result.js";
import { choicesOf, showProgress } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} store @param {Analyst} analyst */
export function mountFrame(store, analyst) {
  store.watch(
    (state) => [state.project.files.length, state.result, state.canUndo, choicesOf(state)],
    (state) => {
      const { project, result, canUndo } = state;
      const empty = project.files.length === 0;
      byId("welcome").hidden = !empty;
      byId("result").hidden = !result;
      for (const id of ["project", "more", "add", "clear"]) byId(id).hidden = empty;
      byId("no-result").hidden = empty || !!result || !!choicesOf(state);
      byId("undo").hidden = !canUndo;
    },
  );
  store.watch(
    (state) => [state.progress, state.result?.provisional],
    ({ progress, result }) => {
      showProgress(byId("progress"), progress);
      byId("result").setAttribute("aria-busy", String(!!progress && !result?.provisional));
    },
  );
  store.watch(
    (state) => [state.about?.version],
    ({ about }) => fill(byId("version"), about?.version),
  );
  store.watch(
    (state) => [state.project.files, state.project.example],
    ({ project }) =>
      fill(
        byId("source"),
        userText(projectTitle(project)),
        project.example?.synthetic && html("span", { class: "tag" }, "invented"),
      ),
  );
  store.watch(
    (state) => [state.fault],
    ({ fault }) => {
      const retry = button("Try again", () => analyst.retry());
      const calm = {
        "no-edges": [
          html("strong", {}, "Now add the edges. "),
          "Drop a list with a source and a target in each row. If one of these files holds them, set its role below.",
        ],
        "no-labels": [html("strong", {}, "Now add the nodes. "), sentence(fault?.message ?? "")],
        cancelled: [html("strong", {}, "Cancelled. "), "Your files are still here. ", retry],
        interrupted: [
          html("strong", {}, "Your project is still here. "),
          "The tab stopped while it was working on these files, perhaps for lack of memory, so they have not been analysed again. ",
          retry,
        ],
      }[fault?.code ?? ""];
      fill(byId("hint"), calm);
      byId("alert").classList.toggle("calm", fault?.code === "ambiguous");
      const crashed = fault?.code === "crashed" && [" Your files are still here. ", retry];
      fill(
        byId("alert"),
        fault && !calm && [html("span", {}, fault.file ? fault.message : sentence(fault.message)), ...(crashed || [])],
      );
    },
  );

  byId("cancel").addEventListener("click", () => analyst.cancel());
  byId("undo").addEventListener("click", () => analyst.undo());
  byId("clear").addEventListener("click", () => analyst.open({ files: [], options: {} }));
  addEventListener("keydown", (event) => {
    const typing =
      event.target instanceof HTMLInputElement && event.target.type !== "range" && event.target.type !== "checkbox";
    if (event.key === "z" && (event.ctrlKey || event.metaKey) && !typing) analyst.undo();
    else if (event.key === "Escape") void analyst.select();
  });
}
