// The legend under a picture: rows of keys, and then notes. It is part of the picture, so that no
// download is without it.
import { svg } from "../shared/dom.js";
import { MARGIN } from "./metrics.js";
import { path, text } from "./paint.js";
import { FONT, fit, inFont, wrap } from "./text.js";

/** @import { Attributes } from "../shared/dom.js" */
/** @import { Palette } from "./paint.js" */
/** @import { Measure } from "./types.d.ts" */
/** @typedef {{text: string, width: number, swatch: (x: number, y: number) => SVGElement}} Key */
/** @typedef {{keys: Key[][], notes: (string | false | undefined)[], footnote?: string | false}} Legend each list of keys starts a row */

const ROW = { keys: 18, notes: 15 };
const SPACE = { afterSwatch: 5, betweenKeys: 14 };

/** @param {string} meaning @param {Attributes} style @returns {Key} */
export const lineKey = (meaning, style) => ({
  text: meaning,
  width: 22,
  swatch: (x, y) => svg("path", { d: path`M${x} ${y}h22`, ...style }),
});

/**
 * Returns the legend, and the height of the picture with it.
 * @param {Legend} legend
 * @param {number} top
 * @param {{width: number, measure: Measure, colours: Palette}} canvas
 */
export function drawLegend({ keys, notes, footnote }, top, { width, measure, colours }) {
  const small = inFont(measure, FONT.small);
  const room = width - 2 * MARGIN;
  const element = svg("g", { "data-legend": true, "font-size": FONT.small, fill: colours.ink });
  let y = top;
  for (const row of keys) {
    let x = Infinity; // so that the first key starts a row
    for (const key of row) {
      const indent = key.width + SPACE.afterSwatch;
      const label = fit(key.text, room - indent, small);
      if (x + indent + label.width > MARGIN + room) {
        x = MARGIN;
        y += ROW.keys;
      }
      element.append(key.swatch(x, y), text(label.text, x + indent, y, {}));
      x += indent + label.width + SPACE.betweenKeys;
    }
  }
  y += ROW.keys - ROW.notes;
  const paragraphs = [notes.filter(Boolean).join(" "), footnote];
  for (const line of paragraphs.flatMap((prose) => (prose ? wrap(prose, room, small) : []))) {
    y += ROW.notes;
    element.append(text(line, MARGIN, y, { fill: colours.muted }));
  }
  return { element, height: y + ROW.notes };
}
