// What the other steps need to know of the data.
import { count } from "../../shared/format.js";
import { conditionInWords, conditionsOf } from "../../wording/filters.js";

/** @import { Fault, Options } from "../../module/tiertree.d.ts" */
/** @import { LoadedFile, State } from "../../state/types.d.ts" */

/** A fault is harmful if it touches this share of the total weight. */
const HARMFUL_SHARE = 0.05;
/** The errors that say nothing against the data. */
const OTHER_ERRORS = ["cancelled", "crashed", "bad-project"];
/** The group that takes each file, sheet or network as one. */
export const BY_TABLE = ":table";

/** Whether the options leave out the records that a fault touches. @param {Fault} fault @param {Options} options */
export const isMended = ({ code }, { listedOnly }) => code === "unlisted-ends" && !!listedOnly;

/** @param {Fault} fault */
export const isHarmful = ({ weightShare }) => weightShare >= HARMFUL_SHARE;

/** The files whose reading the user is stating bit by bit, so that a first result must not take them away. @type {WeakSet<LoadedFile[]>} */
export const beingEdited = new WeakSet();

/** Whether the Data step should open or stay by itself: the files gave no result, or have a harmful fault. @param {State} state */
export function needsAttention({ project, inspection, result, fault }) {
  if (project.files.length === 0) return false;
  if (beingEdited.has(project.files)) return true;
  if (fault && !result) return !OTHER_ERRORS.includes(fault.code);
  return !project.example && !!inspection?.faults?.some((one) => isHarmful(one) && !isMended(one, project.options));
}

/** Puts "date:year" into words. @param {string} period */
export const periodInWords = (period) => period.replace(/^(.+):(year|quarter|month|week|day)$/s, "$2 of $1");

/**
 * Says what the result on show rests on, as plain text such as "only where context is food · kept apart by clan".
 * It is empty if all the records count, as one network.
 * @param {State} state
 */
export function selectionSummary({ shown, project }) {
  const { options } = shown ?? project;
  const { listedOnly, group, period, draws, ageAt, aliases = {} } = options;
  const where = conditionsOf(options);
  const merged = Object.keys(aliases).length;
  const parts = [group && (group === BY_TABLE ? "table" : group), period && periodInWords(period)].filter(Boolean);
  return [
    where.length > 0 && `only where ${where.map(conditionInWords).join(", and ")}`,
    listedOnly && "only individuals with a row of facts",
    parts.length > 0 && `kept apart by ${parts.join(" and ")}`,
    draws === "half" && "draws as half a win",
    ageAt && `ages on ${ageAt}`,
    merged > 0 && `${count(merged, "name")} merged`,
  ]
    .filter(Boolean)
    .join(" · ");
}
