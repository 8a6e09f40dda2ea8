// The JavaScript API, on the built wasm.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { load } from "../../dist/tiertree.js";
import { dataFiles, expected, loaded, ORG, TOY, withoutData } from "../support/data.js";
import { DIST, ROOT } from "../support/host.js";

// Keeps hold of the latest instance, to watch its memory and to break it.
let instance;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...args) => {
  instance = await instantiate(...args);
  return instance;
};
const tt = await load();
const toy = TOY.map(loaded);

test("the reference answers hold in wasm", { skip: withoutData }, async () => {
  for (const [name, want] of Object.entries(expected)) {
    const session = tt.open(dataFiles(`clean/${name}`).map(loaded));
    const { agony, tiers, nodes, ranks } = await session.fit();
    const got = [agony, tiers, nodes.length, ranks.length, (await session.exact()).agony];
    assert.deepEqual(got, [want.greedy, want.greedyTiers, want.nodes, want.nodes, want.exact], name);
    session.close();
  }
});

test("wasm and the native command agree to the last digit", async () => {
  for (const [command, method] of [
    ["fit", "greedy"],
    ["fit", "lookahead"],
    ["fit", "shared"],
    ["fit", "auto"],
    ["validate", "greedy"],
  ]) {
    const native = execFileSync("go", ["run", "./cmd/tiertree", command, ...ORG, "--method", method, "--json"], {
      cwd: ROOT,
    });
    assert.deepEqual(await tt[command](ORG.map(loaded), { method }), JSON.parse(native));
  }
});

test("measures agree with the native command to the last digit", async () => {
  const sameAsNative = async (paths, options, flags) => {
    const native = (...output) =>
      execFileSync("go", ["run", "./cmd/tiertree", "measure", ...paths, ...flags, ...output], {
        cwd: ROOT,
        encoding: "utf8",
        stdio: "pipe",
      });
    const session = tt.open(paths.map(loaded).map((file, i) => ({ ...file, name: paths[i] })));
    assert.deepEqual(await session.measure(options), JSON.parse(native("--json")));
    assert.equal(await session.exportMeasures("csv"), native("--format", "csv"));
    session.close();
  };
  await sameAsNative(ORG, {}, []);

  // Large counts, fractions and a long path each take other ways through the code.
  const folder = mkdtempSync(join(tmpdir(), "tiertree-"));
  const rows = (count, row) => ["source,target,weight", ...Array.from({ length: count }, (_, i) => row(i))].join("\n");
  const networks = {
    counts: rows(200, (i) => `${i % 23},${(i * i) % 19},${7 ** (i % 11)}`),
    fractions: rows(200, (i) => `${i % 23},${(i * i) % 19},${(i + 1) / 7}`),
    path: rows(1500, (i) => `${i},${i + 1},9`),
  };
  try {
    for (const [name, text] of Object.entries(networks)) {
      const path = join(folder, `${name}.csv`);
      writeFileSync(path, text);
      const flags = ["--resamples", "20", "--permutations", "20", "--seed", "5"];
      await sameAsNative([path], { resamples: 20, permutations: 20, seed: 5 }, flags);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("measure needs edges only, reports progress, and gives points alone on request", async () => {
  const edges = [{ name: "e.csv", data: "winner,loser\na,b\nb,c" }];
  const stages = new Set();
  const full = await tt.measure(edges, { onProgress: (stage) => stages.add(stage) });
  assert.ok(stages.has("resampling") && stages.has("flipping coins"));
  assert.deepEqual([full.scores.springRank, full.indices.transitivity], [[1, 0, -1], null]);
  const points = await tt.measure(edges, { pointsOnly: true });
  assert.deepEqual([points.scores, points.intervals], [full.scores, undefined]);
  await assert.rejects(tt.open(edges).exportMeasures("csv"), { code: "bad-option" });
});

test("every method that is listed fits, and the first is the default", async () => {
  const names = (await tt.methods()).map(({ name }) => name);
  assert.deepEqual([names[0], names.includes("auto")], [(await tt.fit(toy)).method, true]);
  for (const method of names) assert.equal((await tt.fit(toy, { method })).method, method);
});

test("a provisional ranking says that it is one", async () => {
  const session = tt.open(toy);
  const { notes, agony } = await session.provisional();
  assert.ok(notes.some(({ code }) => code === "provisional") && agony >= (await session.exact()).agony);
  session.close();
});

test("the module has the package's version", () => {
  assert.equal(tt.version, JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version);
});

test("a model scores and applies, as an object, as text and as a file", async () => {
  const { model } = await tt.fit(toy, { maxTiers: 5 });
  const text = JSON.stringify(model);
  for (const form of [model, text, { name: "m.json", data: text }]) {
    assert.equal((await tt.score(toy, { model: form })).agony, 5);
    assert.deepEqual(
      (await tt.apply([{ name: "new", data: "node,label\nx,green\ny,orange" }], { model: form })).ranks,
      [3, 1],
    );
  }
});

test("a session exports a ranking that scores the same", async () => {
  const session = tt.open(toy);
  await assert.rejects(session.export("csv"), { code: "bad-option" });
  await session.fit({ maxTiers: 2 });
  assert.equal((await tt.score(toy, { ranks: { name: "r.csv", data: await session.export("csv") } })).agony, 6);
  session.close();
});

test("options take the forms that people write", async () => {
  const stages = new Set();
  const options = { labels: "role,years", source: 2, target: "sender", onProgress: (stage) => stages.add(stage) };
  const { tables } = await tt.inspect(ORG.map(loaded), options);
  assert.deepEqual(
    tables.flatMap((table) => table.columns.map(({ use }) => use)),
    ["target", "source", "weight", "id", "ignore", "category", "number", "ignore"],
  );
  assert.deepEqual([...stages], ["reading"]);
  const planted = await tt.synth({ nodes: 60, edges: 600, tiers: 3, forward: 1 });
  assert.equal((await tt.fit(planted)).comparison.kendallTau, 1);
});

test("bad input rejects with its place, and the next call works", async () => {
  const bad = [{ name: "e.csv", data: "source,target,weight\na,b,1\nb,c,-1\n" }];
  await assert.rejects(tt.fit(bad), {
    name: "Error",
    code: "bad-weight",
    file: "e.csv",
    line: 3,
    message: /e\.csv, line 3: .*negative/,
  });
  await assert.rejects(tt.inspect(bad), (error) => error.inspection.tables[0].role === "edges");
  await assert.rejects(tt.fit([{ name: "x", data: new Uint8Array([0, 1, 2, 3, 255]) }]), {
    code: "binary-file",
    file: "x",
  });
  await assert.rejects(tt.score(toy, { model: { format: "tiertree-model", version: 1 } }), { code: "bad-model" });
  for (const { files = toy, options } of [
    { options: { maxTier: 2 } },
    { options: { maxTiers: "2" } },
    { files: [{ name: "x" }] },
    { files: "edges.csv" },
  ]) {
    await assert.rejects(tt.fit(files, options), { code: "bad-option" });
  }
  assert.equal((await tt.fit(toy)).agony, 5);
});

test("files that can be read in several ways reject with choices, and each choice works", async () => {
  const files = [{ name: "t.csv", data: "a,b,c\nx,y,z\ny,z,x\nx,z,y\nz,x,y\nx,y,z\n" }];
  const { code, choices } = await tt.measure(files).catch((error) => error);
  assert.deepEqual([code, choices.length > 1], ["ambiguous", true]);
  for (const { options } of choices) assert.deepEqual((await tt.measure(files, options)).nodes, ["x", "y", "z"]);
});

test("after the solver dies, the next call works", async () => {
  const session = tt.open(toy);
  await session.fit();
  new Uint8Array(instance.exports.mem.buffer).fill(255);
  await assert.rejects(session.fit(), { code: "crashed" });
  assert.equal((await session.fit()).agony, 5);
  session.close();
});

test("the wasm is under 3.5 MB gzipped", () => {
  const wasm = readdirSync(DIST).find((name) => name.endsWith(".wasm"));
  assert.ok(gzipSync(readFileSync(join(DIST, wasm))).length < 3_500_000);
});
