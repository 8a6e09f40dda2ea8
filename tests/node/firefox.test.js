// The main job in Firefox. Playwright drives only its own build of it, so this uses Puppeteer.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { onPath } from "../support/browser.js";
import { TOY } from "../support/data.js";
import { DIST, host } from "../support/host.js";

const executablePath = onPath("firefox-esr", "firefox");

test("Firefox fits, explains, checks and keeps the project: hosted, offline and from a file", {
  skip: !executablePath && "Firefox is not installed",
}, async (t) => {
  const site = await host();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => Promise.all([site.close(), browser.close()]));
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const mainJob = async (address) => {
    await page.goto(address);
    await (await page.$("input[type=file]")).uploadFile(...TOY);
    await page.waitForSelector("[data-testid=verdict][data-value=too-little-data]");
    await page.waitForSelector("[data-testid=keeping][data-value=kept]");
    await page.reload();
    await page.waitForSelector("[data-testid=explained]");
    assert.equal(await page.$eval("[data-testid=agony]", (element) => element.dataset.value), "5");
    await page.click("#figure [data-key='node 3']");
    await page.waitForSelector("#detail ol li");
    await page.click("#clear");
    await page.waitForSelector("[data-testid=keeping][data-value='']");
  };
  await mainJob(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.close();
  await mainJob(site.url);
  await mainJob(pathToFileURL(join(DIST, "tiertree.html")).href);
});
