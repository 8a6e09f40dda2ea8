// The figure's layout, without a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/tiertree.js";
import { layOut } from "../../web/figure/layout.js";
import { crossings, untangle } from "../../web/figure/order.js";
import { fit, wrap } from "../../web/figure/text.js";
import { axis, tickText } from "../../web/plots/scale.js";
import { example, loaded, ORG } from "../support/data.js";

const tt = await load();
/** Every letter is 7 pixels wide. */
const measure = (text) => 7 * [...text].length;

async function overviewOf(files, options, mode = "fit") {
  const session = tt.open(files);
  await session[mode](options);
  return session.explore({ ask: "overview" });
}

function chain(length, name) {
  const steps = Array.from({ length }, (_, i) => [name(i), name(i + 1)]);
  return [
    { name: "e", data: `source,target\n${steps.map((step) => step.join()).join("\n")}` },
    { name: "l", data: `node,label\n${steps.map(([id]) => `${id},is ${id}`).join("\n")}` },
  ];
}

const library = [example("go-imports.csv"), example("go-packages.csv")].map(loaded);
const cases = {
  small: await overviewOf(ORG.map(loaded)),
  "shared tiers": await overviewOf(library, { method: "shared" }),
  "long names": await overviewOf(chain(20, (i) => `${"很长的名字".repeat(30)}${i}`)),
  deep: await overviewOf(chain(3000, String)),
  "no tree": await overviewOf(chain(3000, String), {}, "exact"),
};

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const within = (a, b) => a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

for (const [name, overview] of Object.entries(cases)) {
  test(`nothing overlaps or leaves the figure: ${name}`, () => {
    for (const width of [290, 340, 620, 900, 1400]) {
      const layout = layOut(overview, { width, measure });
      const boxes = [...layout.branches.filter((box) => box.width > 0), ...layout.bands.flatMap((band) => band.chips)];
      assert.equal(layout.width, width);
      assert.ok(layout.bands.length <= 64 && boxes.length < 1100);
      for (const [i, box] of boxes.entries()) {
        const where = `${box.label.text} at width ${width}`;
        assert.ok(within(box, { x: 0, y: 0, width, height: layout.height }), where);
        assert.ok(box.label.width <= box.width, where);
        assert.ok(!boxes.slice(0, i).some((other) => overlap(box, other)), where);
      }
      for (const band of layout.bands) {
        if (width > 700) assert.ok(band.chips.length > 0);
        if (band.chips.length > 0) assert.equal(band.chips.length + (band.more?.count ?? 0), band.band.nodes);
        assert.ok(band.chips.every((chip) => within(chip, band)));
      }
    }
  });
}

test("the lines of a deep tree keep clear of its questions, and of each other", () => {
  for (const width of [340, 900]) {
    const { branches } = layOut(cases.deep, { width, measure });
    const questions = branches.filter((box) => box.branch.yes);
    const lines = questions.flatMap((parent) =>
      [branches[parent.branch.yes], branches[parent.branch.no]].map((child) => {
        const [y, end] = [parent.y, child.y].sort((a, b) => a - b);
        return { parent, child, x: child.stem - 2, width: 4, y: y + 11, height: end - y - 2 };
      }),
    );
    assert.ok(lines.length > 100);
    for (const line of lines) {
      assert.ok(!questions.some((box) => box !== line.parent && box !== line.child && overlap(line, box)));
      assert.ok(!lines.some((other) => other !== line && overlap(line, other)));
    }
  }
});

test("a question says where missing values go", async () => {
  const files = [
    { name: "e", data: "source,target\na,b\na,c" },
    { name: "n", data: "id,mass\na,1.5\nb,2.5\nc," },
  ];
  const { branches } = layOut(await overviewOf(files), { width: 900, measure });
  assert.equal(branches[0].label.text, "mass ≤ 1.5? (no if missing)");
});

test("ordering removes crossings", () => {
  const bands = [
    [0, 1, 2],
    [3, 4, 5],
  ].map((nodes) => nodes.map((node) => ({ node })));
  const edges = [0, 1, 2].map((from) => ({ from, to: 5 - from }));
  assert.equal(crossings(bands, edges), 3);
  assert.equal(crossings(untangle(bands, edges), edges), 0);
  const members = cases.small.bands.map((band) => band.members);
  assert.ok(crossings(untangle(members, cases.small.edges), cases.small.edges) < crossings(members, cases.small.edges));
});

test("text is cut between letters, keeping both ends", () => {
  assert.equal(fit("a long column name ≤ 12", 7 * 14, measure).text, "a long c… ≤ 12");
  assert.equal(fit("e\u0301".repeat(20), 7 * 8, measure).text, "e\u0301e\u0301…e\u0301");
  assert.equal(fit("a\u0001b", 99, measure).text, "a␁b");
});

test("a title keeps its beginning, and prose is broken between words", () => {
  assert.equal(fit("On the drawing of trees in layers", 7 * 14, measure).text, "On the drawin…");
  assert.deepEqual(wrap("one two three four", 7 * 9, measure), ["one two", "three", "four"]);
});

test("edges are drawn one by one only if they can be followed", async () => {
  assert.equal(layOut(cases.small, { width: 900, measure }).edges.length, cases.small.edgeCount);
  const dense = await overviewOf((await tt.synth({ nodes: 16, edges: 140, tiers: 3, forward: 0.8 })).slice(0, 2));
  const layout = layOut(dense, { width: 900, measure });
  assert.ok(dense.edges && !layout.edges && layout.flows);
  assert.equal(layout.bands.flatMap((band) => band.chips).length, 16);
});

test("axes are marked at round values", () => {
  const marks = (scale, ...values) => axis(scale, values, [0, 400], 80).ticks.map((tick) => tick.text);
  const day = (date) => Date.parse(date) / 86_400_000;
  assert.deepEqual(marks("linear", -0.31, 0.62), ["−0.2", "0", "0.2", "0.4", "0.6"]);
  assert.deepEqual(marks("linear", 1991, 2023), ["1990", "1995", "2000", "2005", "2010", "2015", "2020"]);
  assert.deepEqual(marks("logarithmic", 0.02, 90_000), ["0.1", "1", "10", "100", "1000", "10,000", "100K"]);
  assert.deepEqual(marks("counts", 0, 900), ["0", "1", "10", "100", "1000"]);
  assert.deepEqual(marks("dates", day("2019-12-01"), day("2023-02-01")), ["2020", "2021", "2022", "2023"]);
  assert.deepEqual(marks("dates", day("2020-01-20"), day("2020-05-10")), ["2020-02", "2020-03", "2020-04", "2020-05"]);
  assert.equal(tickText(2.5e-7), "2.5e−7");
  for (const scale of ["linear", "logarithmic", "counts", "dates"]) {
    for (const values of [[], [7], [7, 7]]) assert.ok(Number.isFinite(axis(scale, values, [0, 400], 80).at(7)));
  }
});
