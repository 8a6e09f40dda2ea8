// Lines through time, one for each individual, of which one may be followed.
import { MARGIN } from "../figure/metrics.js";
import { path, picture, round, text } from "../figure/paint.js";
import { FONT, fit, inFont } from "../figure/text.js";
import { svg } from "../shared/dom.js";
import { axis, withoutCollisions } from "./scale.js";

/** @import { Palette } from "../figure/paint.js" */
/** @import { Measure } from "../figure/types.d.ts" */
/** @typedef {{node: number, name: string, followed?: boolean, points: ([x: number, y: number] | undefined)[]}} Line a missing point breaks it */
/**
 * @typedef {object} Chart
 * @property {Line[]} lines the highest first
 * @property {"dates" | "linear" | string[]} time its scale, or the names of the steps 0, 1, 2…
 * @property {boolean} places whether the values are places, so that the least is the top
 * @property {string} label
 */

const FRAME = { height: 340, left: 44, bottom: 26, names: 110, nameShare: 0.22, nameHeight: 13 };

/** @param {Chart} chart @param {{width: number, measure: Measure, colours: Palette}} canvas */
export function drawCourses({ lines, time, places, label }, { width, measure, colours }) {
  const small = inFont(measure, FONT.small);
  const right = width - Math.min(FRAME.names, FRAME.nameShare * width);
  const floor = FRAME.height - FRAME.bottom;
  const points = lines.flatMap((line) => line.points).filter((point) => point !== undefined);
  const named = Array.isArray(time);
  const x = axis(named ? "linear" : time, named ? [...time.keys()] : points.map(([at]) => at), [FRAME.left, right], 90);
  const y = axis(
    "linear",
    points.map(([, value]) => value),
    places ? [MARGIN, floor] : [floor, MARGIN],
    50,
  );
  const timeLabels = (named ? time.map((name, value) => ({ value, text: name })) : x.ticks).map((tick) => {
    const words = fit(tick.text, 2 * FRAME.left, small);
    const at = x.at(tick.value);
    return { at, words: words.text, from: at - words.width / 2 - 5, to: at + words.width / 2 + 5 };
  });
  const ticks = places
    ? [{ value: 1, text: "1" }, ...y.ticks.filter(({ value }) => value > 1 && Number.isInteger(value))]
    : y.ticks;

  const inOrder = lines.toSorted((a, b) => Number(!!b.followed) - Number(!!a.followed));
  const names = inOrder.flatMap((line) => {
    const end = line.points.at(-1);
    const at = end && y.at(end[1]);
    return at === undefined ? [] : [{ line, at, from: at - FRAME.nameHeight / 2, to: at + FRAME.nameHeight / 2 }];
  });
  /** @param {Line} line */
  const course = ({ node, name, followed, points }) => {
    // A step of no length shows as a dot, so that a lone point is seen.
    const steps = points.map((point, i) =>
      point ? `${points[i - 1] ? "L" : "M"}${path`${x.at(point[0])} ${y.at(point[1])}h0`}` : "",
    );
    const d = steps.join("");
    return svg(
      "g",
      {
        "data-node": node,
        "data-followed": followed,
        fill: "none",
        "stroke-linecap": "round",
        "stroke-linejoin": "round",
      },
      svg("title", {}, name),
      svg("path", { d, stroke: "transparent", "stroke-width": 9 }),
      svg("path", {
        d,
        stroke: followed ? colours.accent : colours.down,
        "stroke-width": followed ? 3.5 : 1.3,
        opacity: followed ? 1 : 0.7,
      }),
    );
  };
  return picture(
    { width, height: FRAME.height, role: "img", label },
    colours,
    svg(
      "g",
      { "font-size": FONT.small, fill: colours.muted },
      ticks.flatMap((tick) => [
        svg("path", { d: path`M${FRAME.left} ${y.at(tick.value)}H${right}`, stroke: colours.band }),
        text(tick.text, FRAME.left - 6, y.at(tick.value), { "text-anchor": "end" }),
      ]),
      withoutCollisions(timeLabels).map(({ at, words }) =>
        text(words, round(at), floor + 14, { "text-anchor": "middle" }),
      ),
      withoutCollisions(names).map(({ line: { node, name, followed }, at }) =>
        text(fit(name, width - right - 8, small).text, right + 2, at, {
          "data-node": node,
          fill: followed ? colours.accent : colours.ink,
        }),
      ),
    ),
    inOrder.toReversed().map(course),
  );
}
