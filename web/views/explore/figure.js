// Shows the figure, and lets the reader choose things in it by pointer or keyboard.

import { drawFigure } from "../../figure/draw.js";
import { relationOf } from "../../figure/explain.js";
import { LEAST_WIDTH } from "../../figure/metrics.js";
import { currentPalette } from "../../figure/paint.js";
import { canvasMeasure } from "../../figure/text.js";
import { Viewport } from "../../figure/viewport.js";
import { afterPaint, byId, fill } from "../../shared/dom.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Selection } from "../../state/types.d.ts" */

/** @param {Store} store @param {Analyst} analyst */
export function mountFigure(store, analyst) {
  const box = byId("figure");
  const viewport = new Viewport(box);
  const measure = canvasMeasure();
  let drawnWidth = 0;

  /** A new result or a new width resets the zoom. @param {boolean} [newResult] */
  const render = (newResult) => {
    const { result, selection } = store.state;
    const afresh = newResult || box.offsetWidth !== drawnWidth;
    drawnWidth = box.offsetWidth; // with the scroll bar that zooming brings, so that this is no new width
    if (!result || drawnWidth === 0) return fill(box);
    const featured = selection?.kind === "node" ? selection.detail : undefined;
    const width = Math.max(LEAST_WIDTH, Math.floor(box.getBoundingClientRect().width));
    const scene = { width, measure, colours: currentPalette(), selection, relation: relationOf(store.state) };
    fill(box, drawFigure(result.overview, scene));
    viewport.apply(afresh ? Math.min(1, drawnWidth / width) : undefined);
    const tabStop = box.querySelector("[data-key]:focus") ?? box.querySelector("[data-key]");
    tabStop?.setAttribute("tabindex", "0");
    if (featured) void afterPaint().then(() => reveal(box, box.querySelector(`[data-key="node ${featured.node}"]`)));
  };
  let drawnResult = store.state.result;
  store.watch(
    (state) => [state.result, state.selection, state.theme, state.step],
    (state) => {
      const newResult = state.result !== drawnResult;
      if (newResult) box.scrollTo(0, 0);
      render(newResult);
      drawnResult = state.result;
    },
  );
  // The first drawing compiles the code for it, so one is made out of sight before the user's files arrive.
  store.watchLater(
    (state) => [state.about?.trial],
    ({ about, result }) => {
      if (!about?.trial || result) return;
      drawFigure(about.trial, {
        width: innerWidth,
        measure,
        colours: currentPalette(),
        relation: relationOf(store.state),
      });
    },
  );
  new ResizeObserver(() => requestAnimationFrame(() => box.offsetWidth !== drawnWidth && render())).observe(box);

  followChoices(box, analyst);
  for (const type of ["pointerdown", "keydown"]) box.addEventListener(type, () => analyst.touch());
  byId("zooming").addEventListener("click", () => analyst.touch());
  byId("zoom-in").addEventListener("click", () => viewport.zoom(1));
  byId("zoom-out").addEventListener("click", () => viewport.zoom(-1));
  byId("zoom-fit").addEventListener("click", () => viewport.fit());
}

/** @param {HTMLElement} box @param {Analyst} analyst */
function followChoices(box, analyst) {
  /** A key is a kind and an index, such as "node 3". Without one, the selection is cleared. @param {Event} event */
  const choose = ({ target }) => {
    const key = /** @type {Element} */ (target).closest("[data-key]")?.getAttribute("data-key");
    const [kind, index] = key?.split(" ") ?? [];
    void analyst.select(/** @type {Selection["kind"] | undefined} */ (kind), Number(index));
  };
  box.addEventListener("click", choose);
  box.addEventListener("keydown", (event) => {
    if (event.target === box) return; // the arrow keys pan
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (step) {
      event.preventDefault();
      moveFocus(box, /** @type {SVGElement} */ (event.target), step);
    } else if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      choose(event);
    }
  });
}

/** @param {HTMLElement} box @param {SVGElement} from @param {number} step */
function moveFocus(box, from, step) {
  const all = inReadingOrder([.../** @type {NodeListOf<SVGElement>} */ (box.querySelectorAll("[data-key]"))]);
  const at = all.indexOf(from);
  const next = all[at + step] ?? all[at];
  for (const element of all) element.setAttribute("tabindex", element === next ? "0" : "-1");
  next.focus();
}

/** @param {SVGElement[]} choices */
function inReadingOrder(choices) {
  const placed = choices.map((element) => {
    const [x, y] = ["x", "y"].map((name) => Number(element.querySelector("rect")?.getAttribute(name)));
    return { element, x, y };
  });
  return placed.sort((a, b) => a.y - b.y || a.x - b.x).map(({ element }) => element);
}

/** Scrolls the box, and not the page, to an element that is out of sight. @param {Element} box @param {Element | null} element */
function reveal(box, element) {
  const [outer, inner] = [box.getBoundingClientRect(), element?.getBoundingClientRect()];
  if (!inner) return;
  if (inner.top < outer.top || inner.bottom > outer.bottom) box.scrollBy(0, inner.top - outer.top - outer.height / 2);
  if (inner.left < outer.left || inner.right > outer.right) box.scrollBy(inner.right - outer.right + 20, 0);
}
