// What the figure's legend says.
import { count, number, percent } from "../shared/format.js";
import { edgeStyle, WAYS } from "./draw-edges.js";
import { flowKey, heaviestFlow } from "./draw-flows.js";
import { lineKey } from "./legend.js";
import { bandName } from "./tiers.js";

/** @import { Selection, State } from "../state/types.d.ts" */
/** @import { Overview } from "../worker/view.d.ts" */
/** @import { Legend } from "./legend.js" */
/** @import { Palette } from "./paint.js" */
/** @import { Layout } from "./types.d.ts" */
/** @typedef {(from: string, to: string) => string} Relation says in the user's words that an edge joins two nodes */

/** More, or longer ones, would make the legend larger than the figure. */
const FULL_QUESTIONS = { most: 8, longest: 160 };
const MEANINGS = { down: "points down", level: "stays in its tier", up: "points up" };

/** The user's verb is for an edge as the files have it, before any reversal. @param {State} state @returns {Relation | undefined} */
export function relationOf({ shown }) {
  const verb = shown?.names?.edges?.trim();
  if (!verb) return undefined;
  return (from, to) => (shown?.options.reverse ? `${to} ${verb} ${from}` : `${from} ${verb} ${to}`);
}

/**
 * @param {Overview} overview
 * @param {Layout} layout
 * @param {{colours: Palette, selection?: Selection, relation?: Relation}} scene
 * @returns {Legend}
 */
export function figureLegend(overview, layout, { colours, selection, relation }) {
  const total = overview.down + overview.level + overview.up;
  const branch = { stroke: colours.muted, "stroke-width": 1.2 };
  const answers = [lineKey("yes", branch), lineKey("no", { ...branch, "stroke-dasharray": "4 3" })];
  const arrows = layout.edges || selection?.kind === "node";
  const ways = WAYS.map((way) => {
    const meaning = `${MEANINGS[way]} (${percent(overview[way] / total)})`;
    return arrows
      ? lineKey(meaning, { ...edgeStyle(way, colours), "stroke-width": 1.6 })
      : flowKey(meaning, way, colours);
  });
  const loops = overview.loops > 0 ? ", without self-loops" : "";
  const unnamed = layout.bands.some((box) => box.more);
  const highest = overview.byScore ? "the highest first" : "starting with those whose edges out most outweigh those in";
  const first = selection?.kind === "node" ? "the chosen node’s neighbours first" : highest;
  return {
    keys: [[...(total > 0 ? ways : []), ...(layout.branches.length > 1 ? answers : [])]],
    notes: [
      total > 0 && relation && `An edge from A to B means that ${relation("A", "B")}.`,
      total > 0 && `Shares are of the weight of all ${count(overview.edgeCount, "edge")}${loops}.`,
      layout.flows && flowsNote(overview, selection),
      layout.edges?.some(({ weight }) => weight !== layout.edges?.[0].weight) && "Heavier edges are wider.",
      unnamed && (total > 0 ? `Each tier names some of its nodes, ${first}.` : "Each tier names some of its nodes."),
      layout.bands.every((box) => box.chips.length === 0) && "Choose a tier to see its nodes.",
      overview.bands.some((band) => band.first < band.last) &&
        "Where tiers share a row, the edges among them count towards that row’s bar.",
    ],
    footnote: fullQuestions(layout),
  };
}

/** Gives the questions that are cut short, since a printed figure has no hover. @param {Layout} layout */
function fullQuestions({ branches }) {
  const cut = branches
    .filter(({ branch, label }) => branch.yes && label.text !== label.full)
    .map(({ label }) => label.full);
  const listed = cut.filter((question) => question.length <= FULL_QUESTIONS.longest).slice(0, FULL_QUESTIONS.most);
  return listed.length > 0 && `In full: ${listed.join(" · ")}`;
}

/** @param {Overview} overview @param {Selection} [selection] */
function flowsNote(overview, selection) {
  const { arcs, arcShare, bands } = overview;
  const widths = `Width is weight, up to ${number(heaviestFlow(overview))}.`;
  if (selection?.kind === "node") {
    return `Arrows are all the edges of ${selection.detail.name}; one that ends at a count adds up several. Arcs add up the edges between tiers.`;
  }
  if (selection?.kind === "band") return `Arcs add up the edges of ${bandName(bands[selection.index])} only. ${widths}`;
  const leftOut =
    arcShare < 1
      ? ` The ${arcs.length} arcs drawn carry ${percent(arcShare)} of the weight between tiers; lighter ones are left out, up and down in proportion.`
      : "";
  return `Arcs add up the edges between tiers, and bars those within one. ${widths}${leftOut}`;
}
