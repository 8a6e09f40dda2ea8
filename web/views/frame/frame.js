// What is around the result: the top bar, progress and errors.
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { sentence } from "../../shared/format.js";
import { projectTitle } from "../../wording/result.js";
import { showProgress } from "../common.js";

/** @import { Fault } from "../../module/fault.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} store @param {Analyst} analyst @param {(message: string) => string} reword takes the command's flags out of a message */
export function mountFrame(store, analyst, reword) {
  store.watch(
    (state) => [state.project.files.length, state.canUndo],
    ({ project, canUndo }) => {
      const empty = project.files.length === 0;
      byId("welcome").hidden = !empty;
      for (const id of ["project", "steps", "downloads", "clear"]) byId(id).hidden = empty;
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
    (state) => [state.project.files, state.project.example, state.project.title],
    ({ project }) =>
      fill(
        byId("source"),
        userText(projectTitle(project)),
        project.example?.synthetic && html("span", { class: "tag" }, "invented"),
      ),
  );
  store.watch(
    (state) => [state.fault, state.inspection],
    ({ fault, inspection }) => {
      const retry = button("Try again", () => analyst.retry());
      const hint = fault && hintFor(fault, retry);
      const isFilteredOut = fault?.code === "no-edges" && !!inspection?.edges; // which the Data step says itself
      fill(byId("hint"), !isFilteredOut && hint);
      byId("alert").classList.toggle("calm", fault?.code === "ambiguous");
      fill(byId("alert"), fault && !hint && alertFor({ ...fault, message: reword(fault.message) }, retry));
    },
  );

  byId("cancel").addEventListener("click", () => analyst.cancel());
  byId("undo").addEventListener("click", () => analyst.undo());
  byId("clear").addEventListener("click", () => analyst.open({ files: [], options: {} }));
  addEventListener("keydown", (event) => {
    const undo = event.key === "z" && (event.ctrlKey || event.metaKey);
    if (undo && !takesText(event.target)) analyst.undo();
    else if (event.key === "Escape") void analyst.select();
  });
}

/** Such a field has an undo of its own. @param {EventTarget | null} target */
const takesText = (target) => target instanceof HTMLInputElement && !["range", "checkbox"].includes(target.type);

/** Says what to do next, for the faults that are no errors. @param {Fault} fault @param {HTMLElement} retry */
function hintFor({ code, message }, retry) {
  const lead = (/** @type {string} */ words) => html("strong", {}, words);
  switch (code) {
    case "no-edges":
      return [
        lead("Now add the edges. "),
        "Drop a list with a source and a target in each row. If one of these files holds them, set its role below.",
      ];
    case "no-labels":
      return [lead("Now add the nodes. "), sentence(message)];
    case "cancelled":
      return [lead("Cancelled. "), "Your files are still here. ", retry];
    case "interrupted":
      return [
        lead("Your project is still here. "),
        "The tab stopped while it was working on these files, perhaps for lack of memory, so they have not been analysed again. ",
        retry,
      ];
    default:
      return undefined;
  }
}

/** @param {Fault} fault @param {HTMLElement} retry */
function alertFor({ code, message, file }, retry) {
  const words = html("span", {}, file ? message : sentence(message)); // a file's name keeps its case
  return code === "crashed" ? [words, " Your files are still here. ", retry] : [words];
}
