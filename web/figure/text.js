import { visible } from "../shared/format.js";

/** @import { Fitted, Measure } from "./types.d.ts" */

/** These faces have the same widths, so that an exported figure fits its text on any system. */
export const FONT_FAMILY = 'Arial, Helvetica, "Liberation Sans", Arimo, sans-serif';
/** Sizes in pixels. Even the smallest is 7.5 points in print. */
export const FONT = { usual: 12, small: 11, smallest: 10 };

/** A text of more characters fits nowhere, so its middle is cut out before it is measured. */
const LONGEST = { whole: 400, tail: 100 };
/** No column of names has room for more characters, so measuring more would only cost time. */
const LONGEST_MEASURED = 80;

const letters = new Intl.Segmenter();

/** @type {Measure | undefined} */
let measureOnCanvas;

/** @returns {Measure} */
export function canvasMeasure() {
  if (measureOnCanvas) return measureOnCanvas;
  const [plain, heavy] = ["", "bold"].map((weight) => {
    const context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
    context.font = `${weight} ${FONT.usual}px ${FONT_FAMILY}`;
    context.textRendering = "geometricPrecision"; // as in the pictures, where width is in proportion to size
    context.measureText("0"); // loads the font now, rather than while the first figure waits
    return context;
  });
  measureOnCanvas = (text, size = FONT.usual, bold = false) =>
    ((bold ? heavy : plain).measureText(text).width * size) / FONT.usual;
  return measureOnCanvas;
}

/** Returns a measure for one size and weight. @param {Measure} measure @param {number} size @returns {Measure} */
export const inFont =
  (measure, size, bold = false) =>
  (text) =>
    measure(text, size, bold);

/** Returns the width that a node's name asks of its column. @param {string} name @param {Measure} measure */
export const widthOfName = (name, measure, bold = false) => measure(name.slice(0, LONGEST_MEASURED), FONT.small, bold);

/** @param {string} text */
function bounded(text) {
  if (text.length <= LONGEST.whole) return text;
  return `${text.slice(0, LONGEST.whole - LONGEST.tail)}…${text.slice(-LONGEST.tail)}`;
}

/**
 * Cuts text to a width. It keeps both ends, since a threshold or the last part of a dotted name
 * often matters most, unless the text is prose, such as a title.
 * @param {string} whole
 * @param {number} width
 * @param {Measure} measure
 * @returns {Fitted}
 */
export function fit(whole, width, measure) {
  const full = visible(bounded(whole));
  const natural = measure(full);
  if (natural <= width) return { text: full, full, width: natural };
  const parts = Array.from(letters.segment(full), (part) => part.segment);
  const prose = full.split(" ").length > 4 && /\p{L}$/u.test(full);
  /** @param {number} kept */
  const cut = (kept) => {
    const tail = prose ? 0 : Math.floor(kept * 0.4);
    return `${parts.slice(0, kept - tail).join("")}…${parts.slice(parts.length - tail).join("")}`;
  };
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (measure(cut(middle)) <= width) low = middle;
    else high = middle - 1;
  }
  return { text: cut(low), full, width: measure(cut(low)) };
}

/**
 * Breaks text into lines of a width, between words.
 * @param {string} whole @param {number} width @param {Measure} measure
 */
export function wrap(whole, width, measure) {
  /** @type {string[]} */
  const lines = [];
  for (const word of whole.split(" ").map((word) => fit(word, width, measure).text)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
