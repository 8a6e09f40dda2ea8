// The module leaves its host's global object alone.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { testLaunchOptions } from "../support/browser.js";
import { DIST, host } from "../support/host.js";

/**
 * Runs in the host. It imports and uses the module, and lists the globals that came, went or changed.
 * The host may have globals of its own, under the names that Go's loader wants.
 */
async function probe(address, hostsOwn) {
  for (const name of hostsOwn) globalThis[name] = "the host's";
  for (const name of Reflect.ownKeys(globalThis)) void globalThis[name]; // Node defines some on first use
  const snapshot = () => new Map(Reflect.ownKeys(globalThis).map((name) => [name, globalThis[name]]));
  const before = snapshot();
  const tt = await (await import(address)).load();
  const { ranks } = await tt.exact([{ name: "edges", data: "source,target\na,b\nb,c" }]);
  const after = snapshot();
  const names = new Set([...before.keys(), ...after.keys()]);
  const same = (name) => before.has(name) === after.has(name) && Object.is(before.get(name), after.get(name));
  return { ranks, changed: [...names].filter((name) => !same(name)).map(String) };
}

const UNTOUCHED = { ranks: [1, 2, 3], changed: [] };

for (const [title, hostsOwn] of [
  ["no global is added", []],
  ["the host's own globals are neither used nor changed", ["fs", "path", "Go", "tiertree"]],
]) {
  const call = (address) => `(${probe})(${JSON.stringify(address)}, ${JSON.stringify(hostsOwn)})`;

  test(`in Node, ${title}`, () => {
    // From standard input, because --eval itself defines fs and path.
    const input = `console.log(JSON.stringify(await ${call(pathToFileURL(join(DIST, "tiertree.js")))}))`;
    assert.deepEqual(JSON.parse(execFileSync(process.execPath, ["--input-type=module"], { input })), UNTOUCHED);
  });

  test(`in a page and in a worker, ${title}`, async (t) => {
    const site = await host();
    t.after(site.close);
    const browser = await chromium.launch(testLaunchOptions);
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${site.url}NOTICES.txt`); // a page of the site with no script or policy of its own
    const [worker] = await Promise.all([
      page.waitForEvent("worker"),
      page.evaluate(() => {
        globalThis.worker = new Worker(URL.createObjectURL(new Blob([""], { type: "text/javascript" })));
      }),
    ]);
    assert.deepEqual(await page.evaluate(call(`${site.url}tiertree.js`)), UNTOUCHED);
    assert.deepEqual(await worker.evaluate(call(`${site.url}tiertree.js`)), UNTOUCHED);
  });
}
