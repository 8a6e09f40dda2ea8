// The Export menu. The report and the project file are saved by saving.js.
import { LEAST_WIDTH } from "../../figure/metrics.js";
import { currentPalette } from "../../figure/paint.js";
import { figureToKeep } from "../../plots/index.js";
import { hasScores } from "../../plots/scores.js";
import { byId, fill, html } from "../../shared/dom.js";
import { commandLineOf, paragraphOf } from "../../wording/paper.js";
import { headline, projectTitle, topMeaning, treeCaution } from "../../wording/result.js";
import { pictureFile, saveFile } from "../common.js";

/** @import { Format } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { State } from "../../state/types.d.ts" */

/** The width of a saved figure while none is on show. */
const USUAL_WIDTH = 860;

/** The buttons that save name their format and file. @param {Store} store @param {Analyst} analyst */
export function mountExport(store, analyst) {
  const menu = /** @type {HTMLDetailsElement} */ (byId("downloads"));
  const buttons = /** @type {NodeListOf<HTMLButtonElement>} */ (menu.querySelectorAll("[data-format]"));

  /** @param {string} format */
  const make = async (format) => {
    const { result } = store.state;
    if (format === "svg" || format === "png") return pictureFile(titledFigure(store.state), format);
    // The CSV has the scores once the worker has worked them out.
    if (format === "csv" && result && hasScores(result)) await analyst.explore({ ask: "scores" });
    return analyst.export(/** @type {Format} */ (format));
  };
  const close = () => {
    if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    menu.open = false;
    fill(byId("copied"));
  };
  for (const item of buttons) {
    item.addEventListener("click", async () => {
      close();
      await store.until((state) => !state.progress);
      const blob = await make(item.dataset.format ?? "").catch((error) => analyst.fail(error));
      if (blob) saveFile(blob, item.dataset.file ?? "");
    });
  }
  menu.addEventListener("keydown", (event) => event.key === "Escape" && close());
  addEventListener("pointerdown", (event) => !menu.contains(/** @type {Node} */ (event.target)) && close());
  store.watch(
    (state) => [state.result?.mode],
    ({ result }) => {
      for (const item of buttons) {
        item.hidden = result?.mode === "exact" && ["model", "dot"].includes(item.dataset.format ?? "");
        item.disabled = !result;
      }
    },
  );
  mountTitle(store, analyst);
  mountCopying(store);
}

/** Returns the figure as it is on show, with a title and any caution. @param {State} state */
function titledFigure(state) {
  const { result, project, finding, selection } = state;
  if (!result) throw new Error("There is no figure to save.");
  const width = Math.max(LEAST_WIDTH, Math.floor(byId("figure").getBoundingClientRect().width) || USUAL_WIDTH);
  const claim = result.recommended && finding ? finding.sentence : `${headline(result)}.`;
  return figureToKeep(state, result, {
    width,
    colours: currentPalette(),
    selection,
    heading: { title: projectTitle(project), notes: [claim, treeCaution(state), topMeaning(state)] },
  });
}

/** @param {Store} store @param {Analyst} analyst */
function mountTitle(store, analyst) {
  const field = /** @type {HTMLInputElement} */ (byId("title"));
  field.addEventListener("change", () => analyst.annotate({ title: field.value.trim() || undefined }));
  store.watch(
    (state) => [state.project.title, state.project.files],
    ({ project }) => {
      field.value = project.title ?? "";
      field.placeholder = projectTitle(project);
    },
  );
}

/** @param {Store} store */
function mountCopying(store) {
  const factsOf = (/** @type {State} */ { project, inspection, finding, findings, about }) =>
    inspection &&
    finding && {
      project,
      inspection,
      finding,
      measures: findings.measures,
      title: project.title,
      version: about?.version,
    };
  /** The finding may be there before its accuracy. @param {State} state */
  const isReady = (state) => !!factsOf(state) && !state.progress && !state.pending.verdict;
  for (const [id, words] of /** @type {const} */ ([
    ["copy-paragraph", paragraphOf],
    ["copy-command", commandLineOf],
  ])) {
    byId(id).addEventListener("click", () => {
      const facts = factsOf(store.state);
      if (facts) void copy(words(facts));
    });
    store.watch(
      (state) => [isReady(state)],
      (state) => byId(id).toggleAttribute("disabled", !isReady(state)),
    );
  }
}

/** The text also shows, to be copied by hand where the browser refuses. @param {string} text */
async function copy(text) {
  const box = html("textarea", { readonly: true, rows: 5, "aria-label": "The text", "data-testid": "copied" }, text);
  try {
    await navigator.clipboard.writeText(text);
    fill(byId("copied"), "Copied.", box);
  } catch {
    fill(byId("copied"), "The browser would not copy it, so copy it from here.", box);
    box.select();
  }
  box.scrollIntoView({ block: "nearest" });
}
