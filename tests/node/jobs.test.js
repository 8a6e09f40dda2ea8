// The order of the work that follows the first picture.
import assert from "node:assert/strict";
import { test } from "node:test";
import { jobsFor } from "../../web/state/jobs.js";

const METHODS = ["greedy", "lookahead", "shared", "auto"].map((name) => ({ name }));

/** Lists the jobs by name. Three are called "measures", and two "verdict", so those are told apart. */
function order(mode, workers, { recommended = false, edges = 100 } = {}) {
  const state = {
    result: { mode, recommended, report: { edges } },
    shown: { options: {} },
    about: { methods: METHODS },
  };
  return jobsFor(state, workers)
    .filter(({ unasked }) => unasked)
    .map(({ name, options: { intervalsOf, noPValues, noAccuracy } }) =>
      noAccuracy ? "preview" : (intervalsOf ?? (noPValues ? "intervals" : name)),
    );
}

const FIRST = ["preview", "verdict", "measures", "springRank"];
const OF_DATA = ["greedy", "lookahead", "shared", "auto", "chance", "importance"];
const OF_TREE = ["unseen", "alternatives", "outliers", "agreement", "heldOut", "stability", "permutation"];
const REST = ["bounds", ...OF_DATA, ...OF_TREE];

test("one worker leaves the intervals until last", () => {
  assert.deepEqual(order("fit", 1), [...FIRST, ...REST, "intervals"]);
});

test("several workers start the intervals early, beside the rest", () => {
  for (const workers of [2, 6]) assert.deepEqual(order("fit", workers), [...FIRST, "intervals", ...REST]);
});

test("the finding's tree gets no check of another method's", () => {
  assert.deepEqual(order("fit", 1, { recommended: true }), [...FIRST, ...OF_DATA, "intervals"]);
});

test("the finding comes unasked up to a million edges", () => {
  assert.equal(order("fit", 1, { edges: 1_000_000 })[0], "verdict");
  assert.deepEqual(order("fit", 1, { edges: 1_000_001 }), []);
});

test("without a search for a tree, the p-values come before the other scores' intervals", () => {
  for (const workers of [1, 2]) {
    assert.deepEqual(order("exact", workers), [...FIRST.slice(1), "chance", "intervals"]);
    assert.deepEqual(order("score", workers), ["measures", "springRank", "chance", "intervals"]);
    assert.deepEqual(order("apply", workers), []);
  }
});
