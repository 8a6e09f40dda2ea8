// Offline, from a file, and across releases.
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, isolatedTest as test } from "../support/app.js";
import { TOY } from "../support/data.js";
import { DIST, host } from "../support/host.js";

test.use({ cores: 4 });

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test("after one visit it works with the host gone", async ({ app, page, site }) => {
  await controlled(page);
  site.close();
  await page.reload();
  await app.drop(...TOY);
  await app.expectAgony(5);
  await app.checksDone();
});

test("the page links to the tutorial, which works with the host gone", async ({ app: _, page, context, site }) => {
  await controlled(page);
  site.close();
  const [manual] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("link", { name: "Read the tutorial" }).click(),
  ]);
  await expect(manual).toHaveTitle(/^Tutorial/);
  await manual.waitForLoadState();
  await expect(manual.locator("body")).toHaveCSS("max-width", "820px");
  const widths = await manual.getByRole("img").evaluateAll((images) => images.map((image) => image.naturalWidth));
  expect(widths.length).toBeGreaterThan(0);
  expect(widths).not.toContain(0);

  await manual.setViewportSize({ width: 320, height: 800 });
  expect(await manual.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await manual.getByRole("link", { name: "ponies-animals.csv" }).click(); // this host serves it as plain text
  await expect(manual.locator("body")).toContainText("name,sex,birthdate,coat");
  await manual.goto(`${site.url}manual/tutorial`); // as a host that drops ".html" would have it
  await manual.getByRole("main").getByRole("link", { name: "glossary" }).click();
  await expect(manual).toHaveTitle("Glossary");
  await manual.getByRole("link", { name: "Open Tiertree" }).click();
  await expect(manual.getByRole("button", { name: "Choose files" })).toBeVisible();
});

test("the one-file page works from file://", async ({ app, page, site }, info) => {
  site.close();
  cpSync(join(DIST, "tiertree.html"), info.outputPath("alone.html"));
  await page.goto(pathToFileURL(info.outputPath("alone.html")).href);
  await expect(page.locator("a[href]:not([href^='#'])")).toHaveCount(0); // it has no neighbours to link to
  await app.drop(...TOY);
  await app.expectAgony(5);
  await app.checksDone();
  expect(String(await app.download("csv"))).toContain("v5,3,green");
  expect((await app.download("png")).length).toBeGreaterThan(1000);
});

test("a new release replaces the old one whole", async ({ app, page, site }, info) => {
  await controlled(page);
  const next = info.outputPath("next");
  cpSync(DIST, next, { recursive: true });
  const renamed = (text) => text.replace(/\b[0-9a-f]{10}\b/g, "0123456789");
  for (const name of readdirSync(next)) renameSync(join(next, name), join(next, renamed(name)));
  for (const name of ["index.html", "sw.js"])
    writeFileSync(join(next, name), renamed(readFileSync(join(next, name), "utf8")));
  site.folder = next;

  await app.drop(...TOY); // the open page carries on, though its files are gone from the host
  await app.checksDone();
  await page.reload();
  await expect(page.locator("#solver")).toHaveAttribute("data-url", "tiertree-0123456789.wasm");
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining("0123456789")]);
  site.close();
  await page.reload();
  await app.drop(...TOY);
  await app.expectAgony(5);
  await expect(page.locator("#solver")).toHaveAttribute("data-url", "tiertree-0123456789.wasm");
});

test("the security policy forbids other origins", async ({ page, site }) => {
  const other = await host();
  await page.goto(site.url);
  const outcome = await page.evaluate(async (address) => {
    const violation = new Promise((resolve) =>
      addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective)),
    );
    return [
      await fetch(address, { mode: "no-cors" }).then(
        () => "sent",
        () => "refused",
      ),
      await violation,
    ];
  }, other.url);
  other.close();
  expect(outcome).toEqual(["refused", "connect-src"]);
});
