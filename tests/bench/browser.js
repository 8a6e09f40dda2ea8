// The browser's part of scripts/bench.sh. Its argument is the folder that the native part filled.
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/browser.js";
import { dataFiles, withoutData } from "../support/data.js";
import { DIST, host, ROOT } from "../support/host.js";

/** The release that speeds are compared with, as in core/internal/bench. */
const RELEASE = "b8e9a99";
const PATIENCE = 600_000;

const folder = resolve(process.argv[2]);
const name = process.env.TIERTREE_DATA ? "hepth" : "a stand-in for hepth";
const inputs = (set) => ["edges.csv", "labels.csv"].map((file) => join(folder, set, file));

cpSync(DIST, folder, { recursive: true });
copyFileSync(join(ROOT, "node_modules/papaparse/papaparse.min.js"), join(folder, "papaparse.js"));
writeFileSync(join(folder, "bare.html"), '<!doctype html><script src="papaparse.js"></script>');
const site = await host(folder);
const browser = await chromium.launch(launchOptions);

const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];
const seconds = (time) => `${(time / 1000).toFixed(1)} s`;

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
    const median = (times) => times.slice(5).sort((a, b) => a - b)[7]; // of the 15 runs after warming up
    return { ours: median(ours), theirs: median(theirs), early, late: memory.buffer.byteLength };
  });
  await page.close();
  printRow(
    `bytes to ranks for ${name}, in Chromium: ${ours.toFixed(0)} ms`,
    `PapaParse, only parsing: ${theirs.toFixed(0)} ms`,
    ours / theirs,
    0.25,
  );
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
  printRow(`wasm memory after 50 more fits: ${megabytes(late)}`, `before them: ${megabytes(early)}`, late / early, 1);
}

/** Drops files on a fresh page, which notes when things appear. `cores` is what it takes the machine to have. */
async function drop(files, { url = site.url, cores } = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 860 } });
  page.setDefaultTimeout(PATIENCE);
  await page.goto(url, { waitUntil: "networkidle" });
  await page.evaluate((cores) => {
    if (cores) Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const task of list.getEntries()) window.longest = Math.max(window.longest, task.duration);
    }).observe({ type: "longtask" });
    window.seen = {};
    const moments = {
      picture: "#figure svg",
      finding: "[data-testid=finding]",
      checked: "body:has([data-testid=finding]) #checking[hidden]",
    };
    const watch = (start) =>
      new MutationObserver(() => {
        for (const [moment, selector] of Object.entries(moments)) {
          if (!window.seen[moment] && document.querySelector(selector)) window.seen[moment] = performance.now() - start;
        }
      }).observe(document.body, { childList: true, attributes: true, subtree: true });
    addEventListener("change", () => watch(performance.now()), { capture: true, once: true });
  }, cores);
  await page.setInputFiles("input[type=file]", files);
  return page;
}

/** Waits for a moment, and returns the milliseconds from the drop to it. */
const timeTo = async (page, moment) =>
  (await page.waitForFunction((moment) => window.seen[moment], moment, { polling: 200 })).jsonValue();

async function hostRelease() {
  const source = join(folder, `released-${RELEASE}`);
  if (!existsSync(source)) {
    execFileSync("git", ["clone", "--quiet", "--shared", "--no-checkout", ROOT, source]);
    execFileSync("git", ["checkout", "--quiet", RELEASE], { cwd: source });
  }
  execFileSync("go", ["run", ".", "-build", "dist"], { cwd: source, stdio: "ignore" });
  return host(join(source, "dist"));
}

async function firstPicture() {
  const released = await hostRelease();
  const times = [[], []];
  for (let run = 0; run < 15; run++) {
    for (const [i, { url }] of [site, released].entries()) {
      const page = await drop(inputs("citations"), { url });
      times[i].push(await timeTo(page, "picture"));
      await page.close();
    }
  }
  released.close();
  const [now, then] = times.map(median);
  const work = `drop to picture for ${name}, on a fresh page: ${now.toFixed(0)} ms`;
  printRow(work, `released: ${then.toFixed(0)} ms`, now / then, 1);
}

/** Returns vis-titles, or a synthetic network of its size. */
async function middling() {
  if (!withoutData) return ["vis-titles", dataFiles("clean/vis-titles")];
  const tiertree = await (await import("../../dist/tiertree.js")).load();
  const options = { nodes: 3000, edges: 18_000, tiers: 6, forward: 0.8, falseLabels: 0.3, noiseLabels: 0.9 };
  mkdirSync(join(folder, "middling"), { recursive: true });
  for (const { name, data } of await tiertree.synth(options)) writeFileSync(join(folder, "middling", name), data);
  return ["a stand-in for vis-titles", inputs("middling")];
}

async function verdictAndChecks() {
  const [name, files] = await middling();
  const times = async (cores) => {
    const page = await drop(files, { cores });
    await timeTo(page, "checked");
    const { picture, finding, checked } = await page.evaluate(() => window.seen);
    await page.close();
    return { finding, checks: checked - picture };
  };
  const runs = [[], []];
  for (let run = 0; run < 5; run++) {
    runs[0].push(await times());
    runs[1].push(await times(1));
  }
  const medians = (list) =>
    Object.fromEntries(Object.keys(list[0]).map((key) => [key, median(list.map((run) => run[key]))]));
  const [pool, alone] = runs.map(medians);
  printRow(`drop to finding for ${name}: ${seconds(pool.finding)}`, "ten seconds", pool.finding / 10_000, 1);
  const work = `the page's checks on ${name}, in its pool of workers: ${seconds(pool.checks)}`;
  printRow(work, `one worker: ${seconds(alone.checks)}`, pool.checks / alone.checks, 0.7);
}

async function findingOfStudy() {
  if (withoutData) return;
  const times = [];
  for (let run = 0; run < 5; run++) {
    const page = await drop(dataFiles("studies/hyenas", /csv/));
    times.push(await timeTo(page, "finding"));
    await page.close();
  }
  printRow(`drop to finding for studies/hyenas: ${seconds(median(times))}`, "two seconds", median(times) / 2000, 1);
}

async function findingUnasked() {
  const tiertree = await (await import("../../dist/tiertree.js")).load();
  const options = { nodes: 100_000, edges: 1_000_000, tiers: 6, forward: 0.8, falseLabels: 0.1, noiseLabels: 0.3 };
  mkdirSync(join(folder, "million"), { recursive: true });
  for (const { name, data } of await tiertree.synth(options)) writeFileSync(join(folder, "million", name), data);
  const page = await drop(inputs("million"));
  console.log(
    `| a million edges, drop to finding, unasked: ${seconds(await timeTo(page, "finding"))} | | | finishes |`,
  );
  await page.close();
}

/** Uses every part of the page, and returns the milliseconds of its longest task, or 0 if under 50. */
async function useEverything() {
  const page = await drop(inputs("citations"));
  await timeTo(page, "checked");
  for (const step of ["data", "ranking", "finding"]) await page.click(`#steps [data-step=${step}]`, { delay: 1000 });
  await page.getByTestId("greedy").click();
  await page.click("#details > summary");
  for (const [name, plot] of [
    ["Matrix", "matrix"],
    ["Scores", "ladder"],
    ["Against a fact", "scatter"],
  ]) {
    await page.locator("#plots").scrollIntoViewIfNeeded();
    await page.getByRole("button", { name, exact: true }).click();
    await page.waitForSelector(`#plot[data-plot=${plot}]:not([aria-busy]) svg`);
    await page.press("#plot", "ArrowDown", { delay: 500 });
  }
  for (const tab of await page.getByRole("tab").all()) await tab.click({ delay: 200 });
  await page.focus("#size");
  for (const key of [...Array(20).fill("ArrowLeft"), "Home", "End"]) await page.keyboard.press(key, { delay: 60 });
  const longest = await page.evaluate(() => window.longest);
  await page.close();
  return longest;
}

async function longestTask() {
  const runs = [];
  for (let run = 0; run < 5; run++) runs.push(await useEverything());
  const longest = median(runs);
  const figure = longest ? `${longest.toFixed(0)} ms` : "under 50 ms";
  const work = `longest main-thread task on ${name}, with every step, the slider, every plot and every tab: ${figure}`;
  printRow(work, "100 ms", Math.max(longest, 50) / 100, 1);
}

async function hugeNetwork() {
  const page = await drop(inputs("huge"));
  console.log(`| 10 million edges, drop to picture: ${seconds(await timeTo(page, "picture"))} | | | finishes |`);
  await page.close();
}

// Further arguments name the parts to run; by default all do.
const parts = {
  againstPapaParse,
  firstPicture,
  verdictAndChecks,
  findingOfStudy,
  findingUnasked,
  longestTask,
  hugeNetwork,
};
const chosen = process.argv.slice(3);
try {
  for (const part of chosen.length > 0 ? chosen : Object.keys(parts)) await parts[part]();
} finally {
  await browser.close();
  site.close();
}
