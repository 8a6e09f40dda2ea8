import { path } from "../../figure/paint.js";
import { svg } from "../../shared/dom.js";
import { short } from "../../shared/format.js";

/** @import { Validation } from "../../module/tiertree.d.ts" */

const SIZE = { width: 280, height: 112, left: 8, right: 8, top: 16, bottom: 16 };

/**
 * Draws the agony against the tree's size, with the held-out agony once it is known.
 * @param {object} plot
 * @param {number[]} plot.curve
 * @param {number} plot.most the size at the right edge
 * @param {number} plot.at the size on show
 * @param {Validation["heldOut"]} plot.heldOut
 */
export function drawCurve({ curve, most, at, heldOut }) {
  const values = [...curve, ...(heldOut ? [...heldOut.edges, ...heldOut.nodes] : [])];
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const floor = SIZE.height - SIZE.bottom;
  /** @param {number} size */
  const x = (size) => SIZE.left + ((SIZE.width - SIZE.left - SIZE.right) * (size - 1)) / Math.max(1, most - 1);
  /** @param {number} agony */
  const y = (agony) => floor - ((floor - SIZE.top) * (agony - low)) / (high - low || 1);
  /** @param {string} kind @param {number[]} agonies @param {number[]} [sizes] */
  const line = (kind, agonies, sizes) => {
    const step = Math.ceil(agonies.length / SIZE.width);
    const points = agonies.flatMap((agony, i) =>
      i % step === 0 || i === agonies.length - 1 ? [path`${x(sizes?.[i] ?? i + 1)},${y(agony)}`] : [],
    );
    return svg("polyline", { class: kind, points: points.join(" ") });
  };
  return svg(
    "svg",
    {
      viewBox: `0 0 ${SIZE.width} ${SIZE.height}`,
      role: "img",
      "aria-label": `Agony falls from ${short(curve[0])} to ${short(curve[curve.length - 1])} as the tree grows`,
    },
    svg("path", { class: "grid", d: path`M0 ${SIZE.top}H${SIZE.width}M0 ${floor}H${SIZE.width}` }),
    svg("text", { x: SIZE.width, y: SIZE.top - 5, "text-anchor": "end" }, `agony ${short(high)}`),
    svg("text", { x: SIZE.width, y: SIZE.height - 3, "text-anchor": "end" }, short(low)),
    heldOut && [line("nodes", heldOut.nodes, heldOut.leaves), line("edges", heldOut.edges, heldOut.leaves)],
    line("fitted", curve),
    svg("circle", { cx: x(at), cy: y(curve[Math.min(at, curve.length) - 1]), r: 4 }),
  );
}
