// The recommended tree and the checks, on the built wasm.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { load } from "../../dist/tiertree.js";
import { HERD, loaded } from "../support/data.js";
import { ROOT } from "../support/host.js";

const tt = await load();

test("every check of the recommended tree agrees with the native command to the last digit", async () => {
  const flags = ["--method", "auto", "--folds", "3", "--permutations", "2", "--resamples", "2", "--seed", "7"];
  const native = execFileSync("go", ["run", "./cmd/tiertree", "validate", ...HERD, ...flags, "--json"], {
    cwd: ROOT,
    stdio: "pipe",
  });
  const files = HERD.map((path) => ({ ...loaded(path), name: path }));
  const checks = await tt.validate(files, { method: "auto", folds: 3, permutations: 2, resamples: 2, seed: 7 });
  assert.deepEqual(checks, JSON.parse(native));
  assert.ok(checks.leaves > 1 && checks.evidence.accuracy.value > 0.5);
});

test("the finding agrees with the native command to the last digit, and its model scores newcomers", async () => {
  const native = execFileSync("go", ["run", "./cmd/tiertree", "explain", ...HERD, "--json"], {
    cwd: ROOT,
    stdio: "pipe",
  });
  const files = HERD.map((path) => ({ ...loaded(path), name: path }));
  const finding = await tt.explain(files);
  assert.deepEqual(finding, JSON.parse(native));
  assert.equal(finding.verdict, "explained");
  const applied = await tt.apply(files, { model: finding.model });
  assert.deepEqual(applied.scores, finding.tree?.scores);
  assert.equal(applied.places?.length, applied.nodes.length);
});

test("a session exports the finding's tree at the size that was last asked for", async () => {
  const session = tt.open(HERD.map(loaded));
  const { tree } = await session.explain({ maxLeaves: 2 });
  assert.equal(tree?.leaves, 2);
  assert.equal(JSON.parse(await session.export("model")).nodes.length, 3);
  session.close();
});
