// The browser's part of scripts/bench.sh. Its argument is the folder that the native part filled.
import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/browser.js";
import { DIST, host, ROOT } from "../support/host.js";

const [folder] = process.argv.slice(2);
const name = process.env.TIERTREE_DATA ? "hepth" : "a stand-in for hepth";
const inputs = (set) => ["edges.csv", "labels.csv"].map((file) => join(folder, set, file));

cpSync(DIST, folder, { recursive: true });
copyFileSync(join(ROOT, "node_modules/papaparse/papaparse.min.js"), join(folder, "papaparse.js"));
writeFileSync(join(folder, "bare.html"), '<!doctype html><script src="papaparse.js"></script>');
const site = await host(folder);
const browser = await chromium.launch(launchOptions);

function printRow(work, against, ratio, target) {
  console.log(`| ${work} | ${against} | ${ratio.toFixed(2)}× | ≤ ${target}×${ratio > target ? ", missed" : ""} |`);
}

async function againstPapaParse() {
  const page = await browser.newPage();
  await page.goto(`${site.url}bare.html`);
  const { ours, theirs, early, late } = await page.evaluate(async () => {
    let memory;
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      memory = instance.exports.mem;
      return instance;
    };
    const tiertree = await (await import("./tiertree.js")).load();
    const files = [];
    for (const name of ["edges.csv", "labels.csv"]) {
      files.push({ name, data: new Uint8Array(await (await fetch(`citations/${name}`)).arrayBuffer()) });
    }
    const texts = files.map(({ data }) => new TextDecoder().decode(data)); // PapaParse is spared the decoding
    const time = async (work) => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const start = performance.now();
      await work();
      return performance.now() - start;
    };
    const [ours, theirs] = [[], []];
    for (let run = 0; run < 20; run++) {
      ours.push(await time(() => tiertree.fit(files)));
      theirs.push(await time(() => texts.map((text) => Papa.parse(text, { header: true }))));
    }
    const early = memory.buffer.byteLength;
    for (let run = 0; run < 50; run++) await tiertree.fit(files);
    const median = (times) => times.slice(5).sort((a, b) => a - b)[7];
    return { ours: median(ours), theirs: median(theirs), early, late: memory.buffer.byteLength };
  });
  await page.close();
  printRow(
    `bytes to ranks for ${name}, in Chromium: ${ours.toFixed(0)} ms`,
    `PapaParse, only parsing: ${theirs.toFixed(0)} ms`,
    ours / theirs,
    0.5,
  );
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
  printRow(`wasm memory after 50 more fits: ${megabytes(late)}`, `before them: ${megabytes(early)}`, late / early, 1);
}

/** Drops files on the page, and returns it with the time to the first picture. */
async function drop(set) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 860 } });
  await page.goto(site.url, { waitUntil: "networkidle" });
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const task of list.getEntries()) window.longest = Math.max(window.longest, task.duration);
    }).observe({ type: "longtask" });
    addEventListener("change", () => performance.mark("dropped"), true);
    new MutationObserver(() => performance.mark("drawn")).observe(document.querySelector("#figure"), {
      childList: true,
    });
  });
  await page.setInputFiles("input[type=file]", inputs(set));
  await page.waitForSelector("#figure svg", { timeout: 300_000 });
  const took = await page.evaluate(
    () => performance.getEntriesByName("drawn").at(-1).startTime - performance.getEntriesByName("dropped")[0].startTime,
  );
  return { page, took };
}

async function onThePage() {
  const { page, took } = await drop("citations");
  printRow(`drop to picture for ${name}, on a fresh page: ${took.toFixed(0)} ms`, "one second", took / 1000, 1);
  await page.waitForSelector("#checking", { state: "hidden", timeout: 300_000 });
  await page.focus("#size");
  for (const key of [...Array(20).fill("ArrowLeft"), "Home", "End"]) await page.keyboard.press(key, { delay: 60 });
  for (const tab of ["flows", "worst", "nodes", "trust", "files"]) await page.click(`#tab-${tab}`, { delay: 200 });
  const longest = await page.evaluate(() => window.longest);
  const figure = longest ? `${longest.toFixed(0)} ms` : "under 50 ms";
  printRow(
    `longest main-thread task, with the slider and every tab: ${figure}`,
    "100 ms",
    Math.max(longest, 50) / 100,
    1,
  );
  await page.close();

  const huge = await drop("huge");
  console.log(`| 10 million edges, drop to picture: ${(huge.took / 1000).toFixed(1)} s | | | finishes |`);
}

try {
  await againstPapaParse();
  await onThePage();
} finally {
  await browser.close();
  site.close();
}
