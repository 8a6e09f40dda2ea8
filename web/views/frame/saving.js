// Taking the work away, as a report or a project file, and what the browser keeps of it.
import { reportFile } from "../../report/report.js";
import { button, byId, fill, html } from "../../shared/dom.js";
import { saveProject } from "../../state/archive.js";
import { saveFile } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Keeper } from "../../state/keeper.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { State } from "../../state/types.d.ts" */

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker @param {Keeper} keeper */
export function mountSaving(store, analyst, checker, keeper) {
  mountKeeping(store, keeper);
  /** @param {string} id of a button @param {string} file its name @param {() => Promise<Blob>} make */
  const offer = (id, file, make) => {
    const control = byId(id);
    control.addEventListener("click", async () => {
      if (control.ariaDisabled === "true" || control.ariaBusy === "true") return;
      control.ariaBusy = "true";
      try {
        saveFile(await make(), file);
      } catch (error) {
        analyst.fail(error);
      }
      control.ariaBusy = "false";
    });
  };
  offer("save-project", "tiertree-project.zip", () => saveProject(store.state.project));
  offer("save-report", "tiertree-report.html", () => reportFile(store, analyst, checker));
  store.watch(
    (state) => [!state.result, !state.progress],
    ({ result, progress }) => {
      Object.assign(byId("save-report"), { hidden: !result, ariaDisabled: String(!!progress) });
    },
  );
}

/** @param {Store} store @param {Keeper} keeper */
function mountKeeping(store, keeper) {
  /** @param {string} label @param {() => void} act */
  const action = (label, act) => button(label, act, { class: "link", "data-key": "keeping" });
  const kept = () => ["Kept in this browser. ", action("Forget it", () => keeper.forget())];
  /** @param {string} cause */
  const lost = (cause) =>
    html("span", { class: "warning" }, `${cause}, so a reload would lose this. Save the project.`);
  const words = {
    kept,
    forgotten: () => ["Not kept in this browser. ", action("Keep it", () => keeper.keep())],
    full: () => lost("This browser’s storage is full"),
    refused: () => lost("This browser refuses storage"),
  };
  /** A write in progress changes no word, so that a screen reader says nothing of it. @param {State} state */
  const settled = ({ keeping }) => (keeping === "storing" ? "kept" : keeping);
  store.watch(
    (state) => [settled(state)],
    (state) => {
      const keeping = settled(state);
      fill(byId("keeping"), keeping && words[keeping]());
    },
  );
  store.watch(
    (state) => [state.keeping],
    ({ keeping }) => byId("keeping").setAttribute("data-value", keeping ?? ""),
  );
}
