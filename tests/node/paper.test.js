// The paragraph for a paper, and the command line that repeats an analysis.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { load } from "../../dist/tiertree.js";
import { percent } from "../../web/shared/format.js";
import { commandLineOf, paragraphOf } from "../../web/wording/paper.js";
import { referencesIn } from "../../web/wording/references.js";
import { example } from "../support/data.js";
import { ROOT } from "../support/host.js";

const tt = await load();
const scratch = mkdtempSync(join(tmpdir(), "tiertree-"));
after(() => rmSync(scratch, { recursive: true }));
const bin = join(scratch, "bin");
mkdirSync(bin);
execFileSync("go", ["build", "-o", bin, "./cmd/tiertree"], { cwd: ROOT });

const text = (name) => readFileSync(example(name), "utf8");
const examples = (...names) => Object.fromEntries(names.map((name) => [name, text(name)]));
const PONIES = examples("ponies-contests.csv", "ponies-animals.csv");
const HERD = examples("herd-contests.csv", "herd-animals.csv");
const [contests, animals] = Object.values(HERD);
const pairs = contests
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => row.split(",").slice(1));
const STUDY = {
  aliases: { Brambel: "Bramble", Safron: "Saffron", thistle: "Thistle" },
  where: ["kind=threat|kick", "date>=2022"],
  group: "band",
  period: "date:year",
};

const projectOf = (texts, options = {}) => ({
  files: Object.entries(texts).map(([name, data]) => ({ name, data })),
  options,
});

/** Runs a project's line in a shell, in a folder with its files, and returns the finding. */
function repeated(project) {
  const cwd = mkdtempSync(join(scratch, "run-"));
  for (const { name, data } of project.files) writeFileSync(join(cwd, name), data);
  const line = commandLineOf({ project });
  assert.doesNotMatch(line, /[\p{Cc}\p{Cf}]/u);
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  const script = line.replace("tiertree explain ", "$&--json ");
  const output = execFileSync("bash", ["-c", script], { cwd, env, stdio: "pipe" });
  assert.equal(readdirSync(cwd).length, project.files.length, "the shell obeyed a name");
  return JSON.parse(output);
}

const results = pairs.map(([a, b], i) => (i % 2 ? `${a} vs ${b};H` : `${b} vs ${a};${i % 10 ? "A" : "it's off"}`));
const PROJECTS = {
  "a study": projectOf(PONIES, STUDY),
  "listed ends, and ages at a date": projectOf(PONIES, { listedOnly: true, ageAt: "2030-01-01", seed: 7 }),
  "stated columns and limits": projectOf(HERD, {
    source: "loser",
    target: 2,
    weight: "none",
    id: "name",
    reverse: true,
    labels: ["sex", "horn length (cm)", "age"],
    exclude: ["sex"],
    minLeaf: 6,
  }),
  "stated tables, with a split": projectOf(
    { "a=b.txt": ["Season one", "pairing;who", ...results].join("\n"), "goats.csv": animals, "old.csv": contests },
    {
      draws: "half",
      tables: {
        "a=b.txt": {
          shape: "contests",
          delimiter: "semicolon",
          headerLine: 2,
          split: { pairing: " vs " },
          columns: { "pairing 1": "source", "pairing 2": "target", who: "result" },
          outcomes: { H: "source", A: "target", "it's off": "draw" },
        },
        "goats.csv": { role: "nodes", header: true, columns: { sex: "ignore" } },
        "old.csv": { role: "ignore" },
        "": { columns: { age: "category" } },
      },
    },
  ),
  "lists of ends, without a header": projectOf(
    { "e.csv": pairs.map(([a, b], i) => `${a},${b}/${pairs.at(i - 1)[1]}`).join("\n") },
    { tables: { "": { header: false, lists: { 2: "/" } } } },
  ),
  "facts beside the records": projectOf(
    { "e.csv": ["winner,loser,p,q", ...pairs.map(([a, b]) => [a, b, a.length, b.length])].join("\n") },
    { facts: [["p", "q"]], weight: "none" },
  ),
  "a file for each group": projectOf({ "north.csv": contests, "south.csv": contests }, { group: ":table" }),
  "hostile names": projectOf(
    {
      "--reverse": contests,
      "it's $(touch x) `touch y` *;>z !! \\ é.csv": animals.replace("sex", "$HOME's sex"),
      "a\nb\u001b[2J\u202e'\\1$(touch w).csv": contests,
    },
    {
      where: ["$HOME's sex=female"],
      aliases: { Alder: "~ a=b" },
      tables: { "a\nb\u001b[2J\u202e'\\1$(touch w).csv": { role: "ignore" } },
    },
  ),
};

for (const [name, project] of Object.entries(PROJECTS)) {
  test(`the command line gives the same finding: ${name}`, async () => {
    assert.deepEqual(repeated(project), await tt.explain(project.files, project.options));
  });
}

test("every option of explain's has its flag", () => {
  const help = execFileSync(join(bin, "tiertree"), ["explain", "--help"], { encoding: "utf8" });
  const rare = { network: "2", directed: true, keepUnknown: true, keepLeaks: true };
  const projects = [
    ...Object.values(PROJECTS),
    projectOf(HERD, { ...rare, decimal: ",", dates: "dmy", encoding: "x" }),
  ];
  const written = new Set(projects.flatMap((project) => commandLineOf({ project }).split(" ")));
  assert.deepEqual(
    help.match(/(?<=^ +)--[a-z-]+/gm).filter((flag) => !written.has(flag)),
    [
      "--max-leaves",
      "--max-tiers",
      "--collapse",
      "--save-model",
      "--format",
      "--json",
      "--notes",
      "--ranks",
      "--edge-name",
      "--tier-names",
      "--aliases",
    ],
  );
});

test("the size of the tree on show is no part of the finding, or of its line", () => {
  const project = projectOf(HERD, { method: "shared", maxTiers: 2, maxLeaves: 3, collapse: ["y"] });
  assert.equal(commandLineOf({ project }), "tiertree explain herd-contests.csv herd-animals.csv");
});

test("what flags cannot say is left to the saved project", () => {
  for (const options of [
    { aliases: { "a=b": "c" } },
    { labels: ["mass, in kg"] },
    { facts: [["a,b", "c"]] },
    { where: ["kind=\0"] },
    { tables: { "e.csv": { split: { pair: "=>" } } } },
    { tables: { "e.csv": { outcomes: { "": "unplayed" } } } },
  ]) {
    assert.match(commandLineOf({ project: projectOf(HERD, options) }), /\ntiertree explain tiertree-project\.zip$/);
  }
});

async function written(texts, options, more = {}) {
  const project = projectOf(texts, options);
  const [inspection, finding] = [await tt.inspect(project.files, options), await tt.explain(project.files, options)];
  const paragraph = paragraphOf({ project, inspection, finding, version: tt.version, ...more });
  if (process.env.SHOW) console.log(paragraph, "\n");
  assert.doesNotMatch(paragraph, /undefined|null|NaN|false|\n|\.\.| {2}| --[a-z]/);
  assert.ok(paragraph.includes(finding.sentence));
  assert.equal(referencesIn(paragraph).length, (paragraph.match(/[a-z.] (19|20)\d\d[;)]/g) ?? []).length);
  return { paragraph, finding };
}

test("the paragraph of a study has its selection, and one accuracy", async () => {
  const { paragraph, finding } = await written(PONIES, STUDY, { title: "Ponies" });
  assert.match(finding.sentence, /^Older individuals rank higher; /);
  const kept = text("ponies-contests.csv").match(/^202[23].*(threat|kick)$/gm).length;
  const { value, low, high } = finding.accuracy;
  for (const words of ["“Ponies”", "3 names", `kept ${kept} of 990`, "3 groups, by “band”", "2 periods", "“age”"]) {
    assert.ok(paragraph.includes(words), words);
  }
  assert.match(paragraph, /those with “kind” equal to “threat” or “kick”, and “date” at least “2022”\./);
  assert.match(paragraph, /held out a fifth of the individuals/);
  assert.deepEqual(paragraph.match(/\d+%/g), [percent(value), "95%", percent(low), percent(high), "50%"]);
});

test("the paragraph keeps the caveats", async () => {
  const { paragraph } = await written(PONIES, { group: "band" });
  assert.match(paragraph, /“Brambel” for “Bramble”/);
});

const bothWays = ["winner,loser", ...pairs, ...pairs.map(([a, b]) => [b, a])].join("\n");
for (const [verdict, texts, told, untold] of [
  ["unexplained", examples("hens-pecks.csv", "hens-facts.csv"), /each fact.*tested for a hierarchy/, /\btree/],
  ["unexplained", { "e.csv": contests }, /tested for a hierarchy.*transitivity/, /each fact|shuffled|\btree/],
  ["none", { "e.csv": bothWays, "n.csv": animals }, /tested for a hierarchy/, /\btree|transitivity/],
  ["too-little-data", examples("toy-edges.csv", "toy-labels.csv"), /5 nodes/, /SpringRank|\btree|transitivity|p =/],
]) {
  test(`the paragraph tells only of what was done: ${verdict}, ${Object.keys(texts)}`, async () => {
    const measures = await tt.measure(projectOf(texts).files, { noIntervals: true, permutations: 99 });
    const { paragraph, finding } = await written(texts, {}, { measures });
    assert.equal(finding.verdict, verdict);
    assert.match(paragraph, told);
    assert.doesNotMatch(paragraph, untold);
  });
}
