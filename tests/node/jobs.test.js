// The order of the work that follows the first picture.
import assert from "node:assert/strict";
import { test } from "node:test";
import { jobsFor } from "../../web/state/jobs.js";

const METHODS = ["greedy", "lookahead", "shared", "auto"].map((name) => ({ name }));

/** Lists the jobs by name. Two are called "measures", so the one with the intervals is told apart. */
function order(mode, workers) {
  const state = { result: { mode, report: { edges: 100 } }, shown: { options: {} }, about: { methods: METHODS } };
  return jobsFor(state, workers).map(({ name, options }) => (options.noPValues ? "intervals" : name));
}

const FIRST = ["verdict", "auto", "bounds", "measures"];
const REST = [
  ...["unseen", "rival", "greedy", "lookahead", "shared", "chance"],
  ...["importance", "alternatives", "outliers", "agreement", "heldOut", "stability", "permutation"],
];

test("one worker leaves the intervals until last", () => {
  assert.deepEqual(order("fit", 1), [...FIRST, ...REST, "intervals"]);
});

test("several workers start the intervals early, beside the rest", () => {
  for (const workers of [2, 6]) assert.deepEqual(order("fit", workers), [...FIRST, "intervals", ...REST]);
});

test("without a search for a tree, the p-values come before the intervals", () => {
  for (const workers of [1, 2]) {
    assert.deepEqual(order("exact", workers), ["verdict", "measures", "chance", "intervals"]);
    assert.deepEqual(order("score", workers), ["measures", "chance", "intervals"]);
    assert.deepEqual(order("apply", workers), []);
  }
});
