// Lets the reader choose a node in a plot, by pointer or keyboard. A plot has no element for each
// node, so the pointer finds the nearest.

/** @import { Drawn } from "../../plots/types.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Member } from "../../worker/view.d.ts" */

/** In pixels: about half a fingertip. */
const REACH = 16;
const STEPS = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1, PageDown: 10, PageUp: -10 };

/**
 * @param {HTMLElement} box
 * @param {() => Drawn | undefined} current
 * @param {() => Member | undefined} chosen
 * @param {Analyst} analyst
 */
export function followPlot(box, current, chosen, analyst) {
  /** @param {MouseEvent} event */
  function nearest({ clientX, clientY }) {
    const drawn = current();
    if (!drawn) return undefined;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(drawn.svg.getScreenCTM()?.inverse());
    const distances = drawn.targets.map((target) => Math.hypot(drawn.byRow ? 0 : target.x - x, target.y - y));
    const least = Math.min(...distances);
    return least <= REACH ? drawn.targets[distances.indexOf(least)].member : undefined;
  }
  box.addEventListener("pointermove", (event) => {
    const member = nearest(event);
    box.title = member?.name ?? "";
    box.classList.toggle("pointing", !!member);
  });
  box.addEventListener("click", (event) => {
    const member = nearest(event);
    if (current()) void analyst.select(member && "node", member?.node);
  });
  box.addEventListener("keydown", (event) => {
    const step = STEPS[/** @type {keyof typeof STEPS} */ (event.key)];
    const nodes = [...new Set(current()?.targets.map(({ member }) => member.node))];
    if (!step || nodes.length === 0) return;
    event.preventDefault();
    const at = nodes.indexOf(chosen()?.node ?? -1);
    const next = at < 0 ? 0 : Math.max(0, Math.min(nodes.length - 1, at + step));
    void analyst.select("node", nodes[next]);
  });
}
