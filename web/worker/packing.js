// Carries the scores' intervals between threads as plain numbers. Copying an object for each node and
// score would hold the page up for a fifth of a second on 30,000 nodes.

/** @import { Interval, Measures } from "../module/tiertree.d.ts" */
/** @typedef {{measures: Measures, packed: Float64Array[]}} PackedMeasures */

const SCORES = /** @type {const} */ (["david", "springRank", "bradleyTerry"]);
const FIELDS = 4;

/** Moves the intervals out of some measures. @param {Measures} measures @returns {PackedMeasures} */
export function packMeasures(measures) {
  const { intervals } = measures;
  if (!intervals) return { measures, packed: [] };
  const packed = SCORES.map((score) => {
    const list = intervals[score] ?? []; // a score may have none
    const numbers = new Float64Array(FIELDS * list.length).fill(Number.NaN);
    for (const [node, interval] of list.entries()) {
      if (interval) numbers.set([interval.low, interval.high, interval.bestRank, interval.worstRank], FIELDS * node);
    }
    return numbers;
  });
  return {
    measures: { ...measures, intervals: { ...intervals, david: [], springRank: [], bradleyTerry: [] } },
    packed,
  };
}

/** @param {PackedMeasures} message @returns {Measures} */
export function unpackMeasures({ measures, packed }) {
  if (!measures.intervals) return measures;
  const lists = packed.map((numbers, i) => {
    /** @type {(Interval | null)[]} */
    const list = [];
    for (let at = 0; at < numbers.length; at += FIELDS) {
      const interval = {
        low: numbers[at],
        high: numbers[at + 1],
        bestRank: numbers[at + 2],
        worstRank: numbers[at + 3],
      };
      list.push(Number.isNaN(interval.low) ? null : interval);
    }
    return [SCORES[i], list];
  });
  return { ...measures, intervals: { ...measures.intervals, ...Object.fromEntries(lists) } };
}
