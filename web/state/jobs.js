// The work that follows the first picture, most wanted first.

import { dataOptions, optionsKey } from "./options.js";

/** @import { Check, Method, Options } from "../module/tiertree.d.ts" */
/** @import { Finding, Project, Result, State } from "./types.d.ts" */

/**
 * @typedef {object} Job
 * @property {Finding} name
 * @property {string} key the same for jobs with the same answer
 * @property {"explain" | "fit" | "validate" | "measure"} task
 * @property {Options & {brief?: boolean}} options
 * @property {(answer: any) => unknown} pick returns the finding in the worker's answer
 * @property {boolean} unasked whether it starts by itself
 */

/**
 * Past these numbers of edges, work starts only when the user asks. The more a job costs for each
 * edge, the lower its limit; the last is for refits by a method slower than Greedy.
 */
const UNASKED = { once: 1_000_000, refits: 500_000, aids: 100_000, slowRefits: 6000 };
/** Up to this many edges, a second reading of the files and a second search cost little. */
const SMALL = 100_000;

/** Whether a result's finding first comes as a preview, without the accuracy that takes most of the time. @param {Result} result */
export const getsPreview = ({ mode, report }) => mode === "fit" && report.edges <= SMALL;

/** Returns the job for a project's finding. @param {Project} project @param {boolean} [noAccuracy] @returns {Job} */
export function findingJob(project, noAccuracy = false) {
  const options = { ...dataOptions(project.options), noAccuracy };
  const key = jobKey("explain", options);
  return { name: "verdict", task: "explain", options, key, pick: (answer) => answer, unasked: true };
}

/** @param {State} state @param {number} workers how many share the jobs @returns {Job[]} */
export function jobsFor(state, workers) {
  const { result, shown, about } = state;
  if (!result || !shown || result.mode === "apply" || result.provisional) return [];
  const data = dataOptions(shown.options);
  const { method = "greedy", maxTiers, maxLeaves } = shown.options;
  const tree = { ...data, method, maxTiers, maxLeaves };

  /** @type {(name: Finding, task: Job["task"], options: Job["options"], limit: number, pick?: Job["pick"]) => Job} */
  const job = (name, task, options, limit, pick = (answer) => answer) => {
    return { name, task, options, pick, key: jobKey(task, options), unasked: result.report.edges <= limit };
  };
  /** @type {(name: Check, options: Options, limit?: number) => Job} */
  const check = (name, options, limit = options.method === "greedy" ? UNASKED.refits : UNASKED.slowRefits) =>
    job(name, "validate", { ...options, checks: [name] }, limit, (answer) => answer[name]);
  /** @param {Method} other */
  const fit = (other) => job(other, "fit", { ...data, method: other }, other === "auto" ? UNASKED.aids : UNASKED.once);

  const verdict = { ...findingJob(shown), unasked: result.report.edges <= UNASKED.once };
  const points = job("measures", "measure", { ...data, pointsOnly: true }, UNASKED.once);
  const leading = job("measures", "measure", { ...data, noPValues: true, intervalsOf: "springRank" }, UNASKED.refits);
  const intervals = job("measures", "measure", { ...data, noPValues: true }, UNASKED.refits);
  const chance = job("chance", "measure", { ...data, noIntervals: true, brief: true }, UNASKED.refits);
  if (result.mode === "score") return [points, leading, chance, intervals];
  if (result.mode === "exact") return [verdict, points, leading, chance, intervals];

  const briefly = { ...shown.options, pointsOnly: true, brief: true };
  const bounds = check("bounds", tree, method === "greedy" ? UNASKED.once : UNASKED.slowRefits);
  const ofData = [
    ...(about?.methods ?? []).map(({ name }) => fit(name)),
    chance,
    check("importance", data, UNASKED.aids),
  ];
  // These refit by a method, so they say nothing of the finding's tree, which has checks of its own.
  const ofTree = [
    check("unseen", tree),
    check("alternatives", tree, UNASKED.aids),
    check("outliers", tree, UNASKED.aids),
    job("agreement", "measure", briefly, UNASKED.refits, (answer) => answer.agreement),
    check("heldOut", tree),
    check("stability", tree),
    check("permutation", tree),
  ];
  const first = [...(getsPreview(result) ? [findingJob(shown, true)] : []), verdict, points, leading];
  const rest = result.recommended ? ofData : [bounds, ...ofData, ...ofTree];
  // All the intervals take far longer than any other job, so they run beside the rest or after them.
  return workers > 1 ? [...first, intervals, ...rest] : [...first, ...rest, intervals];
}

/** @param {Job["task"]} task @param {Job["options"]} options */
export const jobKey = (task, options) => task + optionsKey(options);
