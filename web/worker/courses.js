// Picks as many of the courses of Elo as a chart can show, so that the rest stay in the worker.

/** @import { Measures } from "../module/tiertree.d.ts" */
/** @import { EloCourses } from "./types.d.ts" */

const MOST_LINES = 20;
/** A longer course is drawn at even steps. */
const MOST_POINTS = 300;

/**
 * Returns the courses of those who end highest in a part, and of the node that is followed.
 * @param {Measures} measures @param {number} part counted from 1 @param {number} [followed]
 * @returns {EloCourses}
 */
export function pickCourses({ elo, ranks, partOf, nodes, names, individuals }, part, followed) {
  const { times = [], courses = [] } = elo ?? {};
  const places = ranks.elo ?? [];
  const rated = [...places.keys()].filter((node) => places[node] > 0 && (!partOf || partOf[node] === part - 1));
  rated.sort((a, b) => places[a] - places[b]);
  const picked = rated.filter((node, i) => i < MOST_LINES || node === followed);
  const used = new Map();
  const lines = picked.map((node) => {
    const { at, ratings } = courses[node];
    const step = Math.ceil(at.length / MOST_POINTS);
    const kept = [...at.keys()].filter((i) => i % step === 0 || i === at.length - 1);
    for (const i of kept) if (!used.has(at[i])) used.set(at[i], used.size);
    /** @type {[number, number][]} */
    const points = kept.map((i) => [used.get(at[i]), ratings[i]]);
    return { node, name: names?.[node] || individuals?.[node] || nodes[node], followed: node === followed, points };
  });
  return { times: [...used.keys()].map((time) => times[time]), lines };
}
