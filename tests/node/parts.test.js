// Filters, groups and periods on the built wasm.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/tiertree.js";

const tt = await load();

const edges = [
  ["a", "b", 2001, "bite"],
  ["b", "c", 2001, "bite"],
  ["c", "b", 2002, "bite"],
  ["b", "a", 2002, "bite"],
  ["a", "c", 2002, "play"],
].map(([source, target, year, kind]) => ({ source, target, time: new Date(Date.UTC(year, 5)), kind, pen: "east" }));
const rows = edges.map((edge) => [edge.source, edge.target, edge.time.toISOString().slice(0, 10), edge.kind, edge.pen]);
const files = [{ name: "e.csv", data: ["source,target,time,kind,pen", ...rows].join("\n") }];
const options = { where: "kind=bite", group: "pen", period: "time:year" };

for (const [name, input] of Object.entries({ files, values: { edges } })) {
  test(`a selection gives parts: ${name}`, async () => {
    const report = await tt.exact(input, options);
    assert.deepEqual(report.individuals, ["a", "a", "b", "b", "c", "c"]);
    assert.deepEqual(report.partOf, [0, 1, 0, 1, 0, 1]);
    assert.deepEqual(report.ranks, [1, 3, 2, 2, 3, 1]);
    assert.equal(report.timeline.steps[0].kendallTau, -1);
    const { parts } = await tt.inspect(input, { ...options, where: ["kind=play"] });
    assert.deepEqual(parts, [{ group: "east", period: "2002", nodes: 2, edges: 1, totalWeight: 1 }]);
  });
}

test("a brief report has nothing for each node", async () => {
  const { individuals, partOf, courses, parts } = await tt.exact(files, { ...options, brief: true });
  assert.deepEqual([individuals, partOf, courses, parts.length], [undefined, undefined, undefined, 2]);
});
