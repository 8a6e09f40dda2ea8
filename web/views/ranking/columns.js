// The columns of the leaderboard.
import { currentPalette } from "../../figure/paint.js";
import { bandOf, tierColour } from "../../figure/tiers.js";
import { SCORE_NAMES, SCORES, scoreText } from "../../plots/scores.js";
import { html, userText } from "../../shared/dom.js";
import { number, percent } from "../../shared/format.js";
import { nodeButton } from "../common.js";

/** @import { Interval } from "../../module/tiertree.d.ts" */
/** @import { Child } from "../../shared/dom.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Result, State } from "../../state/types.d.ts" */
/** @import { Row } from "../../worker/view.d.ts" */
/** @typedef {{key: string, name: string, kind?: string, cell: (row: Row) => Child | Child[]}} Column the key is what to sort by */

const NONE = "–";

/** @param {string} key @param {string} name @param {Column["cell"]} cell @returns {Column} */
const numeric = (key, name, cell) => ({ key, name, kind: "number", cell });

/**
 * @param {State} state @param {Result} result @param {Row[]} rows those on show
 * @param {{scored: boolean, everyColumn: boolean, analyst: Analyst}} choices
 * @returns {Column[]}
 */
export function columnsFor(state, result, rows, { scored, everyColumn, analyst }) {
  const name = { key: "name", name: "Name", cell: (/** @type {Row} */ row) => nameCell(row, result, analyst) };
  const tier = tierColumn(result);
  if (result.mode === "apply") return [name, tier];
  const place = numeric("place", "Place", (row) => (row.place ? number(row.place) : NONE));
  const record = numeric("out", "Record", (row) => `${number(row.out)}–${number(row.in)}`);
  const columns = scored ? [place, name, scoreColumn(state, rows), tier, record] : [name, tier, record];
  if (!everyColumn) return columns;
  for (const other of scored ? SCORE_NAMES.filter((other) => other !== state.score) : []) {
    columns.push(numeric(other, SCORES[other], (row) => (row.scores ? scoreText(row.scores[other]) : NONE)));
  }
  if (rows.some((row) => row.elo !== undefined)) {
    columns.push(numeric("elo", "Elo", (row) => row.elo?.toFixed(0) ?? NONE));
  }
  columns.push(numeric("agony", "Agony", (row) => number(row.agony)));
  if (rows.some((row) => row.stability !== undefined)) {
    columns.push(
      numeric("stability", "Keeps its tier", (row) => (row.stability === undefined ? NONE : percent(row.stability))),
    );
  }
  return columns;
}

/** @param {Row} row @param {Result} result @param {Analyst} analyst */
function nameCell(row, { mode }, analyst) {
  const { isolated, scores, individual, name, id, title } = row;
  // Why its scores are missing, or cannot be compared with the rest.
  const flag = isolated
    ? "no edges, so no evidence"
    : scores && scores.component > 1 && `separate group ${scores.component}`;
  return [
    nodeButton({ node: row.node, name: individual || name }, analyst, "link"),
    id !== name && !individual && html("span", { class: "small" }, " id\u00A0", userText(id)),
    mode !== "apply" && flag && html("span", {}, " ", html("span", { class: "tag" }, flag)),
    title && html("div", { class: "small" }, userText(title)),
  ];
}

/** @param {Result} result @returns {Column} */
function tierColumn({ overview: { bands } }) {
  const colours = currentPalette();
  /** @param {Row} row */
  const cell = ({ tier }) => {
    const index = bandOf(bands, tier);
    const dot = html("span", { class: "dot" });
    dot.style.background = tierColour(index, bands, colours);
    const { name } = bands[index];
    return [dot, String(tier), name && ", ", name && userText(name)];
  };
  return { key: "tier", name: "Tier", kind: "tier", cell };
}

/** The chosen score, with its interval in figures and as a line on a scale that the rows share. @param {State} state @param {Row[]} rows @returns {Column} */
function scoreColumn({ score, findings: { measures } }, rows) {
  const intervals = measures?.intervals;
  /** @param {Row} row @returns {Interval | null | undefined} */
  const intervalOf = (row) => intervals?.[score][row.node];
  const ends = rows
    .flatMap((row) => [row.scores?.[score], intervalOf(row)?.low, intervalOf(row)?.high])
    .filter((end) => end !== undefined);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  /** @param {string} kind @param {number} from @param {number} to */
  const mark = (kind, from, to) => {
    const element = html("span", { class: kind });
    const share = (/** @type {number} */ length) => `${(100 * length) / (most - least || 1)}%`;
    Object.assign(element.style, { left: share(from - least), width: share(to - from) });
    return element;
  };
  /** @param {Row} row */
  const cell = (row) => {
    if (!row.scores) return NONE;
    const [value, range] = [row.scores[score], intervalOf(row)];
    return [
      html("strong", {}, scoreText(value)),
      html("span", { class: "whisker" }, range && mark("range", range.low, range.high), mark("point", value, value)),
      range && html("span", { class: "small" }, `${scoreText(range.low)} to ${scoreText(range.high)}`),
    ];
  };
  const level = intervals && rows.some(intervalOf) ? `, ${percent(intervals.level)} interval` : "";
  return { key: score, name: SCORES[score] + level, kind: "score", cell };
}
