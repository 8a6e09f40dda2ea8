import { MARGIN } from "../figure/metrics.js";
import { path, picture, rectangle, text } from "../figure/paint.js";
import { FONT, fit, inFont } from "../figure/text.js";
import { svg } from "../shared/dom.js";
import { count, number, visible } from "../shared/format.js";
import { drawBottomAxis, drawMarks, drawScoreLegend, narrowed, radiusFor, scoreTitle } from "./parts.js";
import { axis } from "./scale.js";

/** @import { Key } from "../figure/legend.js" */
/** @import { Scatter } from "../worker/view.d.ts" */
/** @import { Drawn, Scene } from "./types.d.ts" */

const STRIP = { least: 26, most: 64, all: 400, inset: 7 };
const HEADING = 20;
/** Multiples of this fill a strip evenly, and keep nodes of neighbouring ranks apart. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** @param {Scatter} scatter @param {Scene} given @returns {Drawn} */
export function drawStrips({ column, dots, groups, unlisted, sampled, isolated }, given) {
  const scene = narrowed(given);
  const { width, measure, colours } = scene;
  const pitch = Math.max(STRIP.least, Math.min(STRIP.most, STRIP.all / groups.length));
  const names = groups.map((group) => fit(group.name, 0.34 * width, inFont(measure, FONT.small)));
  const sizeWidth = Math.max(
    ...["Nodes", ...groups.map((group) => number(group.nodes))].map((size) => measure(size, FONT.small)),
  );
  const left = MARGIN + Math.max(...names.map((name) => name.width)) + 12;
  const area = {
    x: left,
    y: MARGIN + HEADING,
    width: width - left - sizeWidth - 6 - MARGIN,
    height: pitch * groups.length,
  };
  const scores = dots.map((dot) => dot.score);
  const x = axis("linear", scores, [area.x, area.x + area.width], 70);
  /** @param {number} group */
  const middle = (group) => area.y + (group + 0.5) * pitch;
  const marks = dots.map((dot) => {
    const spread = groups[dot.value].nodes > 1 ? pitch - 2 * STRIP.inset : 0;
    const jitter = ((dot.rank * GOLDEN_RATIO) % 1) - 0.5;
    return { member: dot, x: x.at(dot.score), y: middle(dot.value) + spread * jitter };
  });

  const median = { stroke: colours.ink, "stroke-width": 1.8 };
  const asked = { rx: 4, fill: colours["accent-soft"], stroke: colours.accent }; // like a question in the tree
  /** @type {Key[]} */
  const keys = [
    { text: "median", width: 6, swatch: (x, y) => svg("path", { d: path`M${x + 3} ${y - 6}v12`, ...median }) },
  ];
  if (groups.some((group) => group.asked)) {
    keys.push({
      text: "the tree asks for it",
      width: 22,
      swatch: (x, y) => rectangle({ x, y: y - 5, width: 22, height: 10 }, asked),
    });
  }
  const notes = [
    sampled && "A large group shows some of its nodes, at even steps of rank; its median is that of them all.",
    unlisted > 0 && `${count(unlisted, "other value has", "other values have")} no row.`,
  ];
  const legend = drawScoreLegend({ area, marks, isolated, keys, notes }, scene);
  return {
    targets: marks,
    svg: picture(
      { width, height: legend.height, role: "img", label: `${scoreTitle(scene)} by ${visible(column)}` },
      colours,
      drawBottomAxis(x, area, scoreTitle(scene), scene),
      svg("path", {
        d: groups.map((_, i) => path`M${left} ${area.y + i * pitch}h${area.width}`).join(""),
        stroke: colours.line,
      }),
      groups.map(
        (group, i) =>
          group.asked &&
          rectangle({ x: left - 15 - names[i].width, y: middle(i) - 9, width: names[i].width + 10, height: 18 }, asked),
      ),
      groups.map((group, i) =>
        group.median === null
          ? undefined
          : svg("path", { d: path`M${x.at(group.median)} ${middle(i) - 0.36 * pitch}v${0.72 * pitch}`, ...median }),
      ),
      drawMarks(marks, radiusFor(marks.length), scene),
      text(fit(column, width - 2 * MARGIN - sizeWidth - 8, measure).text, MARGIN, MARGIN + 8, { fill: colours.ink }),
      svg(
        "g",
        { fill: colours.muted, "font-size": FONT.small, "text-anchor": "end" },
        text("Nodes", width - MARGIN, MARGIN + 8, {}),
        groups.flatMap((group, i) => [
          text(names[i].text, left - 10, middle(i), { fill: colours.ink }),
          text(number(group.nodes), width - MARGIN, middle(i), {}),
        ]),
      ),
      legend.element,
    ),
  };
}
