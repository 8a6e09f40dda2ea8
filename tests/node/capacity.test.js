import assert from "node:assert/strict";
import { test } from "node:test";
import { poolSize } from "../../web/state/capacity.js";

test("the pool fits the cores and the memory", () => {
  const small = { edges: 20_000, bytes: 1e6 };
  const huge = { edges: 1e7, bytes: 2e8 };
  const sizes = (network, deviceMemory) =>
    [1, 2, 4, 64].map((hardwareConcurrency) => poolSize(network, { hardwareConcurrency, deviceMemory }));
  assert.deepEqual(sizes(small, 8), [1, 2, 3, 6]);
  assert.deepEqual(sizes(small, 2), [1, 2, 3, 3]);
  assert.deepEqual(sizes(small, 1), [1, 1, 1, 1]);
  assert.deepEqual(sizes(huge, 8), [1, 1, 1, 1]);
  assert.equal(poolSize(small, {}), 2);
});
