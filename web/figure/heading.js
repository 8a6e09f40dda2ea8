// Puts a title and some notes above a picture, for a file that must speak for itself.
import { svg } from "../shared/dom.js";
import { MARGIN } from "./metrics.js";
import { picture, text } from "./paint.js";
import { FONT, inFont, wrap } from "./text.js";

/** @import { Palette } from "./paint.js" */
/** @import { Measure } from "./types.d.ts" */
/** @typedef {{title: string, notes: string[]}} Heading */

const TITLE_SIZE = 17;
const LINE_HEIGHT = 1.35;

/** @param {SVGSVGElement} figure @param {Heading} heading @param {{measure: Measure, colours: Palette}} canvas */
export function withHeading(figure, { title, notes }, { measure, colours }) {
  const { width, height } = figure.viewBox.baseVal;
  const lines = svg("g", { "data-heading": true });
  let y = MARGIN;
  /** @param {string} prose @param {number} size @param {boolean} bold */
  const write = (prose, size, bold) => {
    for (const line of prose ? wrap(prose, width - 2 * MARGIN, inFont(measure, size, bold)) : []) {
      const look = { "font-size": size, "font-weight": bold && "bold", fill: colours.ink };
      lines.append(text(line, MARGIN, y + (LINE_HEIGHT * size) / 2, look));
      y += LINE_HEIGHT * size;
    }
  };
  write(title, TITLE_SIZE, true);
  write(notes.filter(Boolean).join(" "), FONT.usual, false);
  const top = Math.ceil(y);
  const body = svg("g", { transform: `translate(0 ${top})` }, [...figure.children]);
  return picture({ width, height: height + top, role: "img", label: title }, colours, lines, body);
}
