// What other tools export goes from a drop to a tree, with no click.
import { crc32, deflateRawSync } from "node:zlib";
import { expect, test } from "../support/app.js";

/** An invented export in which every review cites every study. */
function webOfScience({ references }) {
  const studies = ["Moss", "Fern", "Lichen", "Ivy"];
  const cited = studies.map((name, i) => `${name} A, 2001, J WALLS, V3, P${10 + i}`).join("\n   ");
  const record = (name, kind, i) =>
    `PT J\nAU ${name}, A\nTI Plants of old walls\nDT ${kind}\n${references && kind === "Review" ? `CR ${cited}\n` : ""}` +
    `TC ${kind === "Review" ? 0 : 3}\nPY 2001\nVL 3\nBP ${10 + i}\nUT WOS:${kind}${i}\nER\n\n`;
  const records = [
    ...studies.map((name, i) => record(name, "Article", i)),
    ...["Stone", "Brick", "Lime"].map((name, i) => record(name, "Review", 20 + i)),
  ];
  return ["savedrecs.txt", `\uFEFFFN Clarivate Analytics Web of Science\nVR 1.0\n${records.join("")}EF`];
}

/** Writes a zip archive of some texts, which Node has no function for. */
function zip(members) {
  const bodies = [];
  const directory = [];
  for (const [name, text] of Object.entries(members)) {
    const packed = deflateRawSync(text);
    const shared = Buffer.alloc(26); // what a member's own header and the directory both say
    shared.writeUInt16LE(20, 0);
    shared.writeUInt16LE(8, 4);
    shared.writeUInt32LE(crc32(text), 10);
    shared.writeUInt32LE(packed.length, 14);
    shared.writeUInt32LE(Buffer.byteLength(text), 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(Buffer.concat(bodies).length, 10);
    bodies.push(Buffer.from("PK\x03\x04"), shared, Buffer.from(name), packed);
    directory.push(Buffer.from("PK\x01\x02\x14\x00"), shared, place, Buffer.from(name));
  }
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  end.writeUInt16LE(Object.keys(members).length, 8);
  end.writeUInt16LE(Object.keys(members).length, 10);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(Buffer.concat(bodies).length, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

test("an export of Web of Science gives a tree", async ({ app, page }) => {
  await app.drop(webOfScience({ references: true }));
  await app.expectAgony(0);
  await expect(page.locator("#headline")).toContainText("2 tiers");
  await expect(app.figure).toContainText(/review|article/i);
  await expect(app.figure).toContainText("Moss 2001");
  await expect(page.locator("#evidence")).toContainText("12 of 12 references matched");
});

test("an export without references says what to choose", async ({ app }) => {
  await app.drop(webOfScience({ references: false }));
  await expect(app.alert).toContainText("Full Record and Cited References");
});

test("a zip of two tables gives a tree", async ({ app, page }) => {
  const members = {
    "study/edges.csv": "source,target\na,b\nb,c\n",
    "study/nodes.csv": "id,age\na,40\nb,9\nc,9\n",
    "study/README.txt": "Who pecks whom\nCounted over one summer\n",
    "__MACOSX/study/._edges.csv": "\0\x05\x16\x07",
  };
  await app.drop(["study.zip", zip(members)]);
  await app.expectAgony(1);
  await expect(page.locator("#headline")).toContainText("2 tiers");
  await expect(app.figure).toContainText("age");
});
