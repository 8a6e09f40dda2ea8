// The list of the plots, and all pictures of a result at once.
import { drawFigure } from "../figure/draw.js";
import { relationOf } from "../figure/explain.js";
import { svgMarkup } from "../figure/files.js";
import { withHeading } from "../figure/heading.js";
import { lightPalette } from "../figure/paint.js";
import { canvasMeasure } from "../figure/text.js";
import { drawLadder } from "./ladder.js";
import { drawMatrix } from "./matrix.js";
import { drawScatter } from "./scatter.js";
import { hasScores, SCORE_NAMES, SCORES } from "./scores.js";
import { drawStrips } from "./strips.js";

/** @import { Analyst } from "../state/analyst.js" */
/** @import { Result, Selection, State } from "../state/types.d.ts" */
/** @import { Heading } from "../figure/heading.js" */
/** @import { Palette } from "../figure/paint.js" */
/** @import { Scatter } from "../worker/view.d.ts" */
/** @import { Plot } from "./types.d.ts" */

/** The width of a picture for print. At 180 mm, its usual type is 7 points. */
const PRINT_WIDTH = 860;

/** @type {Plot[]} */
export const PLOTS = [
  {
    id: "matrix",
    name: "Matrix",
    file: "matrix",
    title: "The network as a matrix",
    caption: (score) => `The weight from each node to each, in order of tier and then of ${score}.`,
    draw: drawMatrix,
  },
  {
    id: "ladder",
    name: "Scores",
    file: "scores",
    title: "The scores",
    caption: (score) => `The nodes in order of ${score}, marked by tier.`,
    draw: drawLadder,
  },
  {
    id: "scatter",
    name: "Against a fact",
    file: "score-against-fact",
    title: "A score against a fact",
    caption: (score, fact) => `${score} against ${fact}, marked by tier.`,
    draw: (/** @type {Scatter} */ data, scene) =>
      data.scale === "grouped" ? drawStrips(data, scene) : drawScatter(data, scene),
  },
];

/**
 * Returns the figure under a heading, for a file of its own.
 * @param {State} state @param {Result} result
 * @param {{width: number, colours: Palette, selection?: Selection, heading: Heading}} look
 */
export function figureToKeep(state, { overview }, { heading, ...look }) {
  const scene = { ...look, measure: canvasMeasure(), relation: relationOf(state) };
  return withHeading(drawFigure(overview, scene), heading, scene);
}

/**
 * Returns the figure, and the plots that the result allows, as standalone SVG in the light theme.
 * The fact is the first that the tree asks about.
 * @param {State} state
 * @param {Analyst} analyst
 * @returns {Promise<{id: string, title: string, caption: string, svg: string}[]>}
 */
export async function allPictures(state, analyst) {
  const { result, findings } = state;
  if (!result) return [];
  const { overview } = result;
  const [score] = SCORE_NAMES;
  const canvas = { width: PRINT_WIDTH, measure: canvasMeasure(), colours: lightPalette(), relation: relationOf(state) };
  const scene = { ...canvas, bands: overview.bands, score, measures: findings.measures };
  const pictures = [
    {
      id: "tiers",
      title: "The tiers",
      caption:
        overview.branches.length > 1
          ? "The tree, and the tiers that its questions lead to."
          : "The tiers, from the top.",
      svg: svgMarkup(drawFigure(overview, canvas)),
    },
  ];
  if (!hasScores(result)) return pictures;
  const [fact] = (await analyst.explore({ ask: "facts" })) ?? [];
  for (const { id, title, caption, draw } of PLOTS) {
    if (id === "scatter" && fact === undefined) continue;
    const data = await analyst.explore({ ask: id, score });
    if (!data) continue;
    pictures.push({ id, title, caption: caption(SCORES[score], fact), svg: svgMarkup(draw(data, scene).svg) });
  }
  return pictures;
}
