// Compares and divides a project's options.

/** @import { Options } from "../module/tiertree.d.ts" */
/** @import { Project, State } from "./types.d.ts" */

/**
 * Returns a text that is the same for options that say the same, in any order.
 * @param {Options} options
 */
export function optionsKey(options) {
  const entries = Object.entries(options).filter(([, value]) => isSet(value));
  return JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Zero, false, and an empty text, list or table all stand for the default. @param {unknown} value */
function isSet(value) {
  if (!value) return false;
  return typeof value !== "object" || Object.keys(value).length > 0;
}

/**
 * Returns the options less those that pick one tree among the many that the data allows.
 * @param {Options} options
 * @returns {Options}
 */
export function dataOptions({ method: _method, maxTiers: _tiers, maxLeaves: _leaves, collapse: _collapse, ...data }) {
  return data;
}

/** Returns the entry of the solver's list for the project's method. @param {State} state */
export const methodOf = ({ about, project }) =>
  about?.methods.find(({ name }) => name === (project.options.method ?? "greedy"));

/**
 * Whether to show the finding's tree, if it has one. It is the default, unless the project says
 * something of a tree, as one from before there were findings may.
 * @param {Project} project
 */
export function wantsRecommended({ tree, options, names }) {
  if (tree) return tree === "recommended";
  return optionsKey(options) === optionsKey(dataOptions(options)) && !names?.tiers?.some(Boolean);
}
