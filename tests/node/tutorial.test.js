// The paragraph that the tutorial quotes. Its commands are run by cmd/tiertree/manual_test.go.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "../../dist/tiertree.js";
import { paragraphOf } from "../../web/wording/paper.js";
import { example } from "../support/data.js";
import { ROOT } from "../support/host.js";

test("the tutorial quotes the paragraph that the page writes", async () => {
  const files = ["ponies-contests.csv", "ponies-animals.csv"].map((name) => ({
    name,
    data: readFileSync(example(name)),
  }));
  const options = {
    aliases: { Brambel: "Bramble", Safron: "Saffron", thistle: "Thistle" },
    where: ["kind=threat|kick"],
    group: "band",
    period: "date:year",
  };
  const tt = await load();
  const [inspection, finding] = [await tt.inspect(files, options), await tt.explain(files, options)];
  const paragraph = paragraphOf({ project: { files, options }, inspection, finding });
  const quoted = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8").match(/(?<=^> ).*/gm);
  for (const piece of quoted.join(" ").split(" … ")) assert.ok(paragraph.includes(piece), `${piece}\n${paragraph}`);
});
