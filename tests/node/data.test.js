// Data from memory, as d3 and Arquero give it, on the built wasm.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { fromCSV } from "arquero";
import { autoType, csvParse } from "d3-dsv";
import { forceLink, forceSimulation } from "d3-force";
import { load } from "../../dist/tiertree.js";
import { ROOT } from "../support/host.js";

const tt = await load();

const EDGES = "source,target,weight\n1,2,3\n1,3,0.5\n2,4,2\n3,4,1\n4,5,4\n5,2,1\n1,2,1\n";
const NODES = `id,born,mass,name,role,senior
1,1990-04-01,61.5,Ash,head,true
2,1995-11-30,,Birch,cook,true
3,1996-01-15,70.25,Cedar,cook,false
4,2001-06-09,55.1,Elm,porter,false
5,2004-02-29,80.3,Fir,porter,false
`;
const FILES = [
  { name: "edges", data: EDGES },
  { name: "nodes", data: NODES },
];
const parsed = () => ({ edges: csvParse(EDGES, autoType), nodes: csvParse(NODES, autoType) });
const withoutNotes = ({ notes: _, ...answer }) => answer;
const usesOf = ({ columns }) => Object.fromEntries(columns.map(({ name, use }) => [name, use]));

/** The edges a → b → c, and a value of the fact x for each of the three. */
const chain = (...values) => ({
  edges: [
    { source: "a", target: "b" },
    { source: "b", target: "c" },
  ],
  nodes: values.map((x, i) => ({ id: "abc"[i], x })),
});

test("the example in the docs prints what it says", () => {
  const docs = readFileSync(join(ROOT, "docs/api.md"), "utf8");
  const [, program] = docs.match(/## Data from memory[\s\S]+?```js\n([\s\S]+?)```/);
  const printed = execFileSync("node", ["--input-type=module", "-e", program], {
    cwd: ROOT,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  assert.equal(printed, program.split("// ").at(-1));
});

test("every function answers for d3's and Arquero's rows as for the files", async () => {
  const { model } = await tt.fit(FILES);
  const options = { model, permutations: 5, resamples: 5 };
  for (const data of [parsed(), { edges: fromCSV(EDGES), nodes: fromCSV(NODES) }]) {
    for (const name of ["fit", "exact", "score", "apply", "validate", "measure"]) {
      const [got, want] = [await tt[name](data, options), await tt[name](FILES, options)];
      assert.deepEqual(withoutNotes(got), withoutNotes(want), name);
    }
    const uses = (inspection) => inspection.tables.map(usesOf);
    assert.deepEqual(uses(await tt.inspect(data)), uses(await tt.inspect(FILES)));
    assert.deepEqual((await tt.apply({ nodes: data.nodes }, { model })).ranks, (await tt.fit(FILES)).ranks);
  }
});

test("a session exports as for the files, takes an iterator once, and changes nothing", async () => {
  const { edges, nodes } = parsed();
  const sessions = [tt.open({ edges: edges.values(), nodes: nodes.values() }), tt.open(FILES)];
  const answers = [];
  for (const session of sessions) {
    await session.fit({ reverse: true });
    session.close();
    await session.fit();
    answers.push([await session.export("csv"), await session.export("gexf"), (await session.provisional()).ranks]);
    session.close();
  }
  assert.deepEqual(answers[0], answers[1]);
  assert.deepEqual({ edges, nodes }, parsed());
});

test("links that d3-force has laid out give the same tree, and their positions no tests", async () => {
  const { edges: links, nodes } = parsed();
  forceSimulation(nodes)
    .stop()
    .force(
      "link",
      forceLink(links).id(({ id }) => id),
    )
    .tick(3);
  assert.equal(links[0].source, nodes[0]);
  const session = tt.open({ links, nodes });
  assert.deepEqual(await session.fit(), await tt.fit(parsed()));
  assert.equal((await session.inspect()).labels, (await tt.inspect(parsed())).labels);
  assert.deepEqual((await session.fit({ id: "name" })).nodes, ["Ash", "Birch", "Cedar", "Elm", "Fir"]);
  session.close();
});

test("a value's type states its use", async () => {
  for (const [top, others, want] of [
    [0.1 + 0.2, 0.3, { atMost: 0.3 }],
    [5n, undefined, { atMost: 5 }],
    [-1, Number.NaN, { atMost: -1 }],
    [new Date("1969-12-31T12:00Z"), new Date(Number.NaN), { atMost: -0.5 }],
    [runInNewContext("new Date(0)"), null, { atMost: 0 }],
    ["7", "", { label: "x=7" }],
    ['"é\n😀', null, { label: 'x="é 😀' }],
    [true, false, { label: "x" }],
    [["p;q", null], [], { label: "x=p;q" }],
    [new Int32Array([4]), null, { label: "x=4" }],
  ]) {
    const { model, ranks } = await tt.fit(chain(top, others, others));
    const { column: _, yes, no, ...split } = model.nodes[0];
    assert.deepEqual([split, ranks], [want, [1, 2, 2]]);
  }
});

test("ids stay as given, and a number is its digits", async () => {
  const ids = ["NA", " a", "01", 1, "a;b", 2n ** 64n + 1n, 2.5];
  const edges = ids.slice(1).map((target, i) => ({ source: String(ids[i]), target }));
  const { nodes, ranks } = await tt.exact({ edges });
  assert.deepEqual(
    ids.map((id) => ranks[nodes.indexOf(String(id))]),
    [1, 2, 3, 4, 5, 6, 7],
  );
});

test("options name other keys, and the codes of outcomes", async () => {
  const edges = [
    { home: "a", away: "b", score: 0, games: 2, venue: { city: "x" } },
    { home: "a", away: "c", score: 1, games: 3 },
    { home: "b", away: "c", score: 0.5, games: 10 },
    { home: "c", away: "d", score: null, games: 10 },
  ];
  const tables = { edges: { columns: { score: "result" }, outcomes: { 0: "target", 0.5: "draw", 1: "source" } } };
  const report = await tt.exact({ edges }, { source: "home", target: "away", weight: "games", tables });
  assert.deepEqual([report.ranks, report.totalWeight], [[2, 1, 3, 1], 5]);
  const filtered = await tt.exact({ edges }, { source: "home", target: "away", tables, where: ["games>2"] });
  assert.equal(filtered.edges, 1);
});

test("bad data rejects with its place, and the next call works", async () => {
  const edge = (more) => ({ edges: [...chain().edges, { source: "p", target: "q", ...more }] });
  for (const [data, want] of [
    [{ edges: [{ from: "a", to: "b" }] }, { code: "missing-column", message: /"source".*"from", "to"/ }],
    [
      { ...chain(), nodes: [{ key: "a" }] },
      { code: "missing-column", file: "nodes", message: /"id".*"key"/ },
    ],
    [edge({ weight: -1 }), { code: "bad-weight", file: "edges", line: 3, message: /"p" and "q"/ }],
    [edge({ weight: "2" }), { code: "bad-weight", line: 3 }],
    [edge({ target: null }), { code: "bad-value", line: 3 }],
    [edge({ target: { key: "q" } }), { code: "bad-value", message: /the option id/ }],
    [edge({ target: 2 ** 53 }), { code: "bad-value", message: /too large/ }],
    [chain(1, "NA"), { code: "bad-value", file: "nodes", line: 2, message: /"b".*"NA".*category/ }],
    [chain(() => 1), { code: "bad-value", message: /ignore/ }],
    [{ edges: [null] }, { code: "bad-value", file: "edges", line: 1 }],
    [{ edges: EDGES }, { code: "bad-option" }],
    [{ edges: [], links: [] }, { code: "bad-option" }],
    [chain().edges, { code: "bad-option", message: /\{ edges, nodes \}/ }],
    [{}, { code: "bad-option" }],
    [{ edges: [] }, { code: "no-files" }],
  ]) {
    await assert.rejects(tt.fit(data), want);
  }
  assert.equal((await tt.fit(chain(3, 2, 1))).agony, 0);
});
