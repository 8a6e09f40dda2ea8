// The network as a matrix, in the order of tier and score. A hierarchy shows as a full upper
// triangle, and every edge against it lies under the tiers' blocks. A bin is a row and its column: one
// node, or in a large network several of one tier.
import { drawLegend } from "../figure/legend.js";
import { MARGIN, NARROW } from "../figure/metrics.js";
import { path, picture, rectangle, text, uprightText } from "../figure/paint.js";
import { FONT, fit, inFont, widthOfName } from "../figure/text.js";
import { bandName, tierColour, tierKeys } from "../figure/tiers.js";
import { svg } from "../shared/dom.js";
import { capitalised, number } from "../shared/format.js";
import { isolatedNote, scoreTitle } from "./parts.js";
import { tickText, withoutCollisions } from "./scale.js";

/** @import { Key, Legend } from "../figure/legend.js" */
/** @import { Box } from "../figure/types.d.ts" */
/** @import { Matrix } from "../worker/view.d.ts" */
/** @import { Drawn, Scene } from "./types.d.ts" */

/** A row is named if it can hold type of 8 pixels, which is 6 points in print. */
const CELL = { most: 24, leastNamed: 9.4, perFontSize: 1.17 };
const SIDE = { named: 720, unnamed: 540 };
const STRIP = { width: 6, gap: 3 };
const WIDEST_LABEL = 130;
const TITLE = 20;
/** The legend needs this width, however small the matrix. */
const LEAST_WIDTH = 440;

/** @param {Matrix} matrix @param {Scene} given @returns {Drawn} */
export function drawMatrix(matrix, given) {
  const { bins, chosen } = matrix;
  const { measure, colours, bands, relation } = given;
  const blocks = bands.flatMap((band, index) => {
    const first = bins.findIndex((bin) => bin.band === index);
    const name = given.width < NARROW ? String(band.first) : bandName(band);
    const label = fit(name, WIDEST_LABEL, inFont(measure, FONT.small, true));
    return first < 0 ? [] : { index, first, size: bins.filter((bin) => bin.band === index).length, label };
  });
  const tierWidth = Math.max(...blocks.map((block) => block.label.width)) + 5;
  const room = given.width - 2 * MARGIN - tierWidth - STRIP.width - STRIP.gap;
  const { cell, nameWidth, fontSize } = planCells(matrix, room, given);
  const side = cell * bins.length;
  const border = STRIP.width + STRIP.gap + nameWidth;
  const area = { x: MARGIN + tierWidth + border, y: MARGIN + TITLE + border, width: side, height: side };
  const scene = { ...given, width: Math.min(given.width, Math.max(LEAST_WIDTH, Math.ceil(area.x + side + MARGIN))) };
  /** @param {number} bin */
  const middle = (bin) => (bin + 0.5) * cell;

  const squares = blocks.map(({ first, size }) => ({
    x: area.x + first * cell,
    y: area.y + first * cell,
    width: size * cell,
    height: size * cell,
  }));
  const strips = blocks.flatMap(({ index }, i) => {
    const fill = tierColour(index, bands, colours);
    const across = { y: area.y - border, height: STRIP.width };
    const down = { x: area.x - border, width: STRIP.width };
    return [across, down].map((strip) =>
      rectangle({ ...squares[i], ...strip }, { fill, stroke: colours.surface, "stroke-width": 0.8 }),
    );
  });
  const tierLabels = withoutCollisions(
    blocks
      .map(({ label, size }, i) => ({ label, size, y: squares[i].y + squares[i].height / 2 }))
      .map((block) => ({ ...block, from: block.y - 6.5, to: block.y + 6.5 }))
      .sort((a, b) => b.size - a.size),
  );
  const meaning = relation?.("row", "column") ?? "from row to column";
  const title = fit(capitalised(meaning), scene.width - 2 * MARGIN, measure);
  const namesLeftOut = tierLabels.length < blocks.length || given.width < NARROW;
  const keyed = namesLeftOut && bands.some((band) => band.name);
  const legend = drawLegend(matrixLegend(matrix, keyed, scene), area.y + side + 2, scene);
  return {
    targets: bins.map((bin, i) => ({ member: bin.first, x: area.x + middle(i), y: area.y + middle(i) })),
    byRow: true,
    svg: picture(
      { width: scene.width, height: legend.height, role: "img", label: "The network as a matrix, by tier and score" },
      colours,
      squares.map((square) => rectangle(square, blockStyle(scene))),
      drawCells(matrix, area, scene),
      svg(
        "g",
        { fill: "none" },
        rectangle(area, { stroke: colours.line }),
        squares.map((square) => rectangle(square, { stroke: colours.ink })),
      ),
      strips,
      chosen >= 0 && drawChosen(chosen, cell, area, scene),
      svg(
        "g",
        { fill: colours.ink, "font-size": FONT.small, "font-weight": "bold", "text-anchor": "end" },
        tierLabels.map(({ label, y }) => text(label.text, area.x - border - 5, y, {})),
      ),
      drawNames(matrix, area, { cell, nameWidth, fontSize }, scene),
      text(title.text, Math.min(area.x + side / 2, scene.width - MARGIN - title.width / 2), MARGIN + 6, {
        fill: colours.ink,
        "text-anchor": "middle",
      }),
      legend.element,
    ),
  };
}

/**
 * Returns the size of a cell, and the room for the nodes' names if they fit.
 * @param {Matrix} matrix @param {number} room for the names and the cells @param {Scene} scene
 */
function planCells({ bins }, room, { measure }) {
  const longest = Math.max(...bins.map((bin) => widthOfName(bin.first.name, measure, true)));
  const nameWidth = Math.min(WIDEST_LABEL, room / 4, longest + 5);
  const cell = Math.min(CELL.most, Math.min(SIDE.named, room - nameWidth) / bins.length);
  if (cell >= CELL.leastNamed && bins.every((bin) => bin.nodes === 1)) {
    return { cell, nameWidth, fontSize: Math.min(FONT.small, cell / CELL.perFontSize) };
  }
  return { cell: Math.min(CELL.most, Math.min(SIDE.unnamed, room) / bins.length), nameWidth: 0, fontSize: FONT.small };
}

/** Names each row and each column. @param {Matrix} matrix @param {Box} area @param {ReturnType<typeof planCells>} plan @param {Scene} scene */
function drawNames({ bins, chosen }, area, { cell, nameWidth, fontSize }, { measure, colours }) {
  const lift = 0.35 * (FONT.small - fontSize); // smaller type has its baseline nearer its middle
  const names = (nameWidth ? bins : []).flatMap((bin, i) => {
    const name = fit(bin.first.name, nameWidth - 4, inFont(measure, fontSize, i === chosen)).text;
    const style = { "font-weight": i === chosen && "bold" };
    const middle = (i + 0.5) * cell;
    return [
      text(name, area.x - 4, area.y + middle - lift, { ...style, "text-anchor": "end" }),
      uprightText(name, area.x + middle - lift, area.y - 4, style),
    ];
  });
  return svg("g", { fill: colours.ink, "font-size": fontSize.toFixed(1) }, names);
}

/** Outlines the chosen node's row and column. @param {number} bin @param {number} cell @param {Box} area @param {Scene} scene */
function drawChosen(bin, cell, { x, y, width: side }, scene) {
  const row = path`M${x} ${y + bin * cell}h${side}v${cell}h${-side}z`;
  const column = path`M${x + bin * cell} ${y}v${side}h${cell}v${-side}z`;
  return svg("path", { "data-chosen": scene.chosen?.node, d: row + column, ...chosenStyle(scene) });
}

/** @param {Scene} scene */
const blockStyle = ({ colours }) => ({ fill: colours.level, "fill-opacity": 0.14 });
/** @param {Scene} scene */
const chosenStyle = ({ colours }) => ({ fill: "none", stroke: colours.accent, "stroke-width": 1.6 });

/** @param {number} shade from 1 @param {number} shades @param {boolean} up @param {Scene} scene */
const cellStyle = (shade, shades, up, { colours }) => ({
  fill: up ? colours.up : colours.muted,
  "fill-opacity": (shades > 1 ? 0.22 + (0.78 * (shade - 1)) / (shades - 1) : 0.9).toFixed(2),
});

/** Draws all the cells of one shade as one path. @param {Matrix} matrix @param {Box} area @param {Scene} scene */
function drawCells({ bins, shades, ranges }, area, scene) {
  const cell = area.width / bins.length;
  const size = cell >= CELL.leastNamed ? 0.92 : 1; // large cells are set apart
  const upward = ranges.map(() => "");
  const others = ranges.map(() => "");
  for (const [at, shade] of shades.entries()) {
    if (!shade) continue;
    const [row, column] = [Math.floor(at / bins.length), at % bins.length];
    const outlines = bins[row].band > bins[column].band ? upward : others;
    outlines[shade - 1] += `M${column} ${row}h${size}v${size}h-${size}z`;
  }
  /** @param {string[]} outlines @param {boolean} up */
  const paths = (outlines, up) =>
    outlines.map((d, i) => d && svg("path", { d, ...cellStyle(i + 1, ranges.length, up, scene) }));
  const inset = ((1 - size) * cell) / 2;
  const move = path`translate(${area.x + inset} ${area.y + inset})`;
  return svg("g", { transform: `${move} scale(${cell.toFixed(4)})` }, paths(others, false), paths(upward, true));
}

/** @param {Matrix} matrix @param {boolean} keyed whether the tiers need keys @param {Scene} scene @returns {Legend} */
function matrixLegend({ bins, ranges, chosen, isolated }, keyed, scene) {
  const { bands, colours } = scene;
  /** @param {string} text @param {Parameters<typeof rectangle>[1]} style @returns {Key} */
  const key = (text, style) => ({
    text,
    width: 11,
    swatch: (x, y) => rectangle({ x, y: y - 5.5, width: 11, height: 11 }, style),
  });
  const largest = Math.max(...bins.map((bin) => bin.nodes));
  const pairs = largest > 10 ? 1000 : 1; // so that the values have few leading zeros
  const brief = (/** @type {number} */ x) => tickText(Number((pairs * x).toPrecision(largest > 1 ? 2 : 4)));
  const unit = pairs > 1 ? "1,000 pairs" : "pair";
  const title = largest > 1 ? `weight per ${unit}: ` : "weight ";
  const weights = ranges.map(([low, high], i) => {
    const range = brief(low) === brief(high) ? brief(low) : `${brief(low)}–${brief(high)}`;
    return key(i === 0 ? title + range : range, cellStyle(i + 1, ranges.length, false, scene));
  });
  return {
    keys: [
      weights,
      [
        key("points up", cellStyle(1, 1, true, scene)),
        key("within a tier", { ...blockStyle(scene), stroke: colours.ink }),
        ...(chosen >= 0 && scene.chosen ? [key(scene.chosen.name, chosenStyle(scene))] : []),
      ],
      keyed
        ? tierKeys(bands, (index, x, y) =>
            rectangle({ x: x - 3, y: y - 5.5, width: 6, height: 11 }, { fill: tierColour(index, bands, colours) }),
          )
        : [],
    ],
    notes: [
      `Rows and columns are in order of tier, then of ${scoreTitle(scene)}. Edges above the outlined blocks point down.`,
      largest > 1 && `A row stands for up to ${number(largest)} nodes of one tier.`,
      isolatedNote(isolated),
    ],
  };
}
