// A score against a number or a date, with the tree's thresholds.
import { lineKey } from "../figure/legend.js";
import { MARGIN } from "../figure/metrics.js";
import { path, picture, text } from "../figure/paint.js";
import { FONT } from "../figure/text.js";
import { svg } from "../shared/dom.js";
import { count, number, visible } from "../shared/format.js";
import {
  centred,
  drawBottomAxis,
  drawLeftAxis,
  drawMarks,
  drawScoreLegend,
  leftAxisWidth,
  narrowed,
  radiusFor,
  scoreTitle,
} from "./parts.js";
import { axis, withoutCollisions } from "./scale.js";

/** @import { Scatter } from "../worker/view.d.ts" */
/** @import { Drawn, Scene } from "./types.d.ts" */

const LABEL_ROW = 14;
/** The thresholds' labels take up to so many rows above the plot. */
const MOST_LABEL_ROWS = 3;
const SCALE_NOTES = { logarithmic: " (log scale)", counts: " (log scale, from 0)", linear: "", dates: "", grouped: "" };

/** @param {Scatter} scatter @param {Scene} given @returns {Drawn} */
export function drawScatter({ column, scale, dots, thresholds, unlisted, sampled, missing, isolated }, given) {
  const scene = narrowed(given);
  const { width, colours } = scene;
  const height = Math.max(280, Math.round(0.55 * width));
  const scores = dots.map((dot) => dot.score);
  const left = leftAxisWidth(axis("linear", scores, [height, 0], 55), scene);
  const values = [...dots, ...thresholds].map(({ value }) => value);
  const x = axis(scale, values, [left, width - MARGIN], 75);

  const lines = thresholds.map((threshold) => centred(`≤ ${threshold.text}`, x.at(threshold.value), scene));
  const rows = stacked(lines);
  const top = MARGIN + rows.length * LABEL_ROW;
  const area = { x: left, y: top, width: width - MARGIN - left, height };
  const y = axis("linear", scores, [top + height, top], 55);
  const marks = dots.map((dot) => ({ member: dot, x: x.at(dot.value), y: y.at(dot.score) }));

  const dashed = { stroke: colours.ink, "stroke-dasharray": "4 3", "stroke-width": 0.9 };
  /** @param {(typeof lines)[number]} line */
  const lineTop = (line) => {
    const row = rows.findIndex((labels) => labels.includes(line));
    return row < 0 ? top : top - LABEL_ROW * row;
  };
  const unlabelled = lines.length - rows.flat().length;
  const keys = lines.length > 0 ? [lineKey("a threshold of the tree", dashed)] : [];
  const notes = [
    sampled && `Shown are ${number(dots.length)} nodes, at even steps of rank.`,
    missing > 0 && `${count(missing, "node")} with no value ${missing === 1 ? "is" : "are"} left out.`,
    unlabelled > 0 && `${count(unlabelled, "threshold has", "thresholds have")} no room for a label.`,
    unlisted > 0 && `${count(unlisted, "deeper threshold is", "deeper thresholds are")} left out.`,
  ];
  const legend = drawScoreLegend({ area, marks, isolated, keys, notes }, scene);
  return {
    targets: marks,
    svg: picture(
      { width, height: legend.height, role: "img", label: `${scoreTitle(scene)} against ${visible(column)}` },
      colours,
      drawBottomAxis(x, area, column + SCALE_NOTES[scale], scene),
      drawLeftAxis(y, area, scoreTitle(scene), scene),
      drawMarks(marks, radiusFor(marks.length), scene),
      lines.map((line) =>
        svg("path", { "data-threshold": true, d: path`M${line.x} ${lineTop(line)}V${top + height}`, ...dashed }),
      ),
      svg(
        "g",
        { fill: colours.ink, "font-size": FONT.small },
        rows.flatMap((row, i) =>
          row.map(({ label, start }) => text(label, start, top - (i + 0.5) * LABEL_ROW - 1, {})),
        ),
      ),
      legend.element,
    ),
  };
}

/**
 * Deals labels to rows from the plot upwards. One goes to a higher row only if its line can get
 * there without crossing another.
 * @param {ReturnType<typeof centred>[]} labels
 */
function stacked(labels) {
  /** @type {(typeof labels)[]} */
  const rows = [];
  let rest = labels;
  while (rest.length > 0 && rows.length < MOST_LABEL_ROWS) {
    const row = withoutCollisions(rest);
    rows.push(row);
    rest = rest.filter(({ x }) => row.every(({ from, to }) => x < from + 1 || x > to - 1));
  }
  return rows;
}
