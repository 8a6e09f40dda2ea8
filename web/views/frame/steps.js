// Which step is on show. Each has an address, so that Back and Forward move between them.
import { byId } from "../../shared/dom.js";

/** @import { Store } from "../../state/store.js" */
/** @import { LoadedFile, State, Step } from "../../state/types.d.ts" */

/** The id of each step's heading. @type {Record<Step, string>} */
const HEADINGS = { data: "data-heading", finding: "sentence", ranking: "board-heading" };
const STEPS = /** @type {Step[]} */ (Object.keys(HEADINGS));

const stepInAddress = () => STEPS.find((step) => location.hash === `#${step}`);

/** With edges alone there is no tree to explain, so the ranking is the result. @param {State} state @returns {Step} */
const resultStep = ({ result }) => (result?.mode === "exact" ? "ranking" : "finding");

/**
 * @param {Store} store
 * @param {(state: State) => boolean} needsAttention whether the data should be seen before the result
 * @returns {(step: Step) => void} goes to a step
 */
export function mountSteps(store, needsAttention) {
  /** The step that the user is at, which shows while there is a result. @type {Step | undefined} */
  let wanted;
  /** The files for which a step has been opened. @type {LoadedFile[] | undefined} */
  let opened;
  /** The step from before a reload. */
  let reloaded = stepInAddress();

  function focusHeading() {
    const { step } = store.state;
    const heading = step === "ranking" && store.state.result?.mode === "exact" ? "sentence" : step && HEADINGS[step];
    (heading ? byId(heading) : byId("welcome").querySelector("h1"))?.focus({ preventScroll: true });
  }

  function show() {
    const { project, result, fault } = store.state;
    const stopped = project.files.length > 0 && (!!fault || wanted === "data");
    const step = result ? wanted : stopped ? "data" : undefined;
    byId("data-step").hidden = step !== "data";
    byId("result").hidden = !step || step === "data";
    byId("onward").hidden = !result;
    Object.assign(byId("result").dataset, { step: step ?? "", mode: result?.mode ?? "" });
    for (const link of byId("steps").querySelectorAll("a")) {
      link.ariaCurrent = link.dataset.step === step ? "step" : null;
      link.ariaDisabled = link.dataset.step !== "data" && !result ? "true" : null;
    }
    if (step !== store.state.step) store.set({ step });
  }

  /** A move of the focus lays the page out, so this one waits for the frame, which does that anyway. */
  function focusHeadingSoon() {
    const before = document.activeElement;
    requestAnimationFrame(() => [before, document.body].includes(document.activeElement) && focusHeading());
  }

  /** @param {Step} step */
  function arrive(step, focus = focusHeading) {
    wanted = step;
    show();
    scrollTo(0, 0);
    focus();
  }

  /** @param {Step} step */
  function go(step) {
    if (step !== stepInAddress()) history.pushState(null, "", `#${step}`);
    arrive(step);
  }

  store.watch(
    (state) => [state.project.files, state.result, state.fault],
    (state) => {
      const { project, result, fault, canUndo } = state;
      if (project.files !== opened && !result && !fault) wanted = undefined;
      if (project.files !== opened && (result || fault)) {
        // A question about the files, or work that was stopped, leaves the step to be chosen with the result.
        if (result || fault?.code === "unrecognised") opened = project.files;
        const usual = !result || needsAttention(state) ? "data" : resultStep(state);
        const step = (!canUndo && reloaded) || usual;
        reloaded = undefined;
        history.replaceState(null, "", `#${step}`);
        return arrive(step, focusHeadingSoon);
      }
      show();
    },
  );
  addEventListener("popstate", () => {
    const step = stepInAddress();
    if (step) arrive(step);
  });
  document.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a[href^='#']");
    const step = STEPS.find((name) => link?.getAttribute("href") === `#${name}`);
    if (!step) return;
    event.preventDefault();
    if (link?.ariaDisabled !== "true") go(step);
  });
  byId("onward").addEventListener("click", () => go(resultStep(store.state)));
  byId("skip").addEventListener("click", (event) => {
    event.preventDefault();
    byId("details").querySelector("summary")?.focus();
  });
  catchFocus(focusHeading);
  return go;
}

/** Calls `rescue` when the element that has the focus is removed, hidden or disabled. @param {() => void} rescue */
function catchFocus(rescue) {
  /** @type {Element | undefined} */
  let last;
  let frame = 0;
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element) last = target;
  });
  const check = () => {
    const lost = last && (last.getClientRects().length === 0 || last.matches(":disabled"));
    if (lost && [last, document.body].includes(document.activeElement ?? document.body)) rescue();
  };
  new MutationObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(check);
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["hidden", "disabled", "open"] });
}
