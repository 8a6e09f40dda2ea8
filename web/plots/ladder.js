import { MARGIN } from "../figure/metrics.js";
import { path, picture, text } from "../figure/paint.js";
import { FONT, fit, inFont, widthOfName } from "../figure/text.js";
import { bandOf, tierColour } from "../figure/tiers.js";
import { svg } from "../shared/dom.js";
import { count, number, percent } from "../shared/format.js";
import { drawBottomAxis, drawMarks, drawScoreLegend, narrowed, scoreTitle } from "./parts.js";
import { axis, withoutCollisions } from "./scale.js";

/** @import { Ladder } from "../worker/view.d.ts" */
/** @import { Drawn, Scene } from "./types.d.ts" */

/** The height of a row that holds a name. */
const ROW = { least: 12.5, most: 22 };
/** Every node is named if that takes no more than the first height. If not, the plot has the second. */
const HEIGHT = { named: 900, crowded: 560, usual: 440 };
const HEADING = 18;

/** @param {Ladder} ladder @param {Scene} given @returns {Drawn} */
export function drawLadder({ rungs, nodes, isolated }, given) {
  const scene = narrowed(given);
  const { width, measure, colours, bands, chosen, score } = scene;
  const allNamed = nodes * ROW.least <= HEIGHT.named;
  const height = allNamed ? nodes * Math.max(ROW.least, Math.min(ROW.most, HEIGHT.usual / nodes)) : HEIGHT.crowded;
  const top = MARGIN + HEADING;
  const inset = Math.max(ROW.least, height / nodes) / 2;
  const rows = rungs.map((member) => {
    const y = top + inset + ((height - 2 * inset) * member.position) / Math.max(1, nodes - 1);
    return { member, y, from: y - ROW.most / 2, to: y + ROW.most / 2 };
  });
  const picked = rows.filter(({ member }) => member.node === chosen?.node);
  const named = allNamed ? rows : withoutCollisions([...picked, rows[0], rows[rows.length - 1], ...rows]);

  // The names' column is measured on all rows, so that choosing a node does not move the plot.
  const longest = Math.max(...rungs.map((rung) => widthOfName(rung.name, measure)));
  const nameWidth = Math.min(0.32 * width, 1.08 * longest + 1);
  const rankWidth = Math.max(measure("Rank", FONT.small), measure(number(nodes), FONT.small));
  const left = MARGIN + nameWidth + 8;
  const area = { x: left, y: top, width: width - left - rankWidth - 6 - MARGIN, height };
  const intervals = scene.measures?.intervals;
  const ranges = rungs.map((rung) => intervals?.[score][rung.node]);
  const values = [
    ...rungs.map((rung) => rung.score),
    ...ranges.flatMap((range) => (range ? [range.low, range.high] : [])),
  ];
  const x = axis("linear", values, [area.x, area.x + area.width], 70);
  const marks = rows.map(({ member, y }) => ({ member, y, x: x.at(member.score) }));

  const bars = bands.map((_, index) =>
    svg("path", {
      d: rows
        .map(({ member, y }, i) => {
          const range = bandOf(bands, member.tier) === index && ranges[i];
          return range ? path`M${x.at(range.low)} ${y}H${x.at(range.high)}` : "";
        })
        .join(""),
      stroke: tierColour(index, bands, colours),
    }),
  );
  const labels = named.flatMap(({ member, y }) => {
    const bold = member.node === chosen?.node;
    const name = fit(member.name, nameWidth, inFont(measure, FONT.small, bold));
    return [
      text(name.text, left - 8, y, { fill: colours.ink, "font-weight": bold && "bold" }),
      text(member.apart ? "–" : number(member.rank), width - MARGIN, y, {}),
    ];
  });
  const notes = [
    intervals
      ? `Lines are ${percent(intervals.level)} bootstrap intervals, from ${number(intervals.resamples)} resamples of the ${intervals.resampled}.`
      : "The intervals have not been worked out yet.",
    rungs.length < nodes && `Shown are ${rungs.length} of ${count(nodes, "node")}, at even steps of rank.`,
    !allNamed && "Only some rows are named.",
  ];
  const legend = drawScoreLegend({ area, marks, isolated, notes }, scene);
  return {
    targets: marks,
    byRow: true,
    svg: picture(
      { width, height: legend.height, role: "img", label: `${scoreTitle(scene)} of each node, by tier` },
      colours,
      drawBottomAxis(x, area, scoreTitle(scene), scene),
      svg("path", {
        d: named.map(({ y }) => path`M${left - 4} ${y}h${area.width + 4}`).join(""),
        stroke: colours.line,
        "stroke-dasharray": "1 3",
      }),
      intervals && svg("g", { "data-intervals": true, "stroke-width": allNamed ? 1.6 : 1 }, bars),
      drawMarks(marks, allNamed ? 3.6 : 2.4, scene),
      svg(
        "g",
        { fill: colours.muted, "font-size": FONT.small, "text-anchor": "end" },
        text("Rank", width - MARGIN, MARGIN + 8, {}),
        labels,
      ),
      legend.element,
    ),
  };
}
