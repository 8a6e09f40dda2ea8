// What the browser keeps, and what happens when it can't.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { expect, isolatedTest, test } from "../support/app.js";
import { ORG, TOY } from "../support/data.js";

/** Stores records as a release would have. */
const plant = (page, settings, text = "source,target\na,b\nb,c\n") =>
  page.evaluate(
    async ([settings, text]) => {
      const opening = indexedDB.open("tiertree");
      opening.onupgradeneeded = () => opening.result.createObjectStore("project");
      await new Promise((resolve) => opening.addEventListener("success", resolve));
      const transaction = opening.result.transaction("project", "readwrite");
      const files = [{ name: "e.csv", data: new Blob([text]) }];
      transaction.objectStore("project").put({ stamp: "1-2", files }, "files");
      transaction.objectStore("project").put({ stamp: "1-2", ...settings }, "settings");
      await new Promise((resolve) => transaction.addEventListener("complete", resolve));
      localStorage.setItem("tiertree-at-rest", "yes");
    },
    [settings, text],
  );

// These records are those of the first release that stored any. Never change them.
test("a stored project of version 1 opens", async ({ app, page }) => {
  const example = { title: "Three", synthetic: true };
  await plant(page, {
    version: 1,
    options: { reverse: true, maxTiers: 2 },
    names: { edges: "eats", tiers: ["Top"] },
    example,
  });
  await page.reload();
  await app.expectAgony(1);
  await expect(page.locator("#meaning")).toHaveText("Where B eats A, A ranks above B.");
  await expect(page.locator("#source")).toHaveText("Threeinvented");
  await expect(app.figure).toContainText("Top");
});

test("it is moved among the recent projects once, with all its settings", async ({ app, page }) => {
  await plant(page, { version: 1, options: { reverse: true, maxTiers: 2 }, names: { tiers: ["Top"] } });
  for (let start = 0; start < 2; start++) {
    await page.reload();
    await app.expectAgony(1);
    await app.expectKeeping("kept");
  }
  await app.click("Start over");
  await expect(page.getByTestId("recent").getByRole("listitem")).toHaveText([/^e\.csv/]);
  await app.click(/^e\.csv/);
  await app.expectAgony(1);
  await expect(app.figure).toContainText("Top");
  await app.click("Start over");
  await app.click("Delete e.csv");
  await expect(page.getByTestId("recent")).toHaveText("None are kept.");
  await page.reload();
  await expect(page.getByTestId("version")).not.toBeEmpty();
  await expect(page.getByTestId("recent")).toBeHidden();
  await expect(page.locator("#welcome")).toBeVisible();
});

test("a project with groups and periods opens, is checked, and survives its file", async ({ app, page }, info) => {
  const bouts = ["north,2001", "north,2002", "south,2001"].flatMap((part) =>
    ["a,b", "b,c", "c,a", "c,d"].map((pair) => `${pair},${part}`),
  );
  const options = { group: "clan", period: "year", where: ["clan=north|south"] };
  await plant(page, { version: 1, options }, ["winner,loser,clan,year", ...bouts].join("\n"));
  await page.reload();
  await app.expectAgony(9);
  await expect(page.locator("#checking")).toBeHidden();
  await expect((await app.step("Ranking")).getByLabel("Part", { exact: true })).toContainText("south, 2001");
  const project = info.outputPath("project.zip");
  writeFileSync(project, await app.save("Save project"));
  await app.drop(...TOY);
  await expect(app.figure).not.toContainText("north");
  await app.drop(project);
  await expect(app.figure).toContainText("a (north, 2002)");
  await expect(app.alert).toBeHidden();
});

test("a new set of files does not join those of an earlier visit", async ({ app, page }) => {
  await plant(page, { version: 1, options: {} });
  await page.reload();
  await app.expectAgony(0);
  await app.drop(...TOY);
  await expect(page.locator("#source")).toHaveText("toy-edges.csv · toy-labels.csv");
});

test("one of a newer version is refused, and left alone", async ({ app, page }) => {
  await plant(page, { version: 2 });
  for (let start = 0; start < 2; start++) {
    await page.reload();
    await expect(app.alert).toContainText("A newer Tiertree");
  }
});

test("Forget holds through later changes, until Keep; Start over holds through a reload", async ({ app, page }) => {
  await app.dropForGreedy(...TOY);
  await app.click("Forget it");
  await page.getByLabel("Number of tiers").fill("2");
  await app.expectAgony(6);
  await app.expectKeeping("forgotten");
  await app.click("Keep it");
  await app.expectKeeping("kept");
  await page.reload();
  await app.expectAgony(6);
  await app.click("Start over");
  await app.expectKeeping("");
  await page.reload();
  await expect(page.getByTestId("version")).not.toBeEmpty();
  await expect(page.locator("#welcome")).toBeVisible();
});

isolatedTest(
  "full storage is reported, the work goes on, and no older project comes back",
  async ({ app, page, context, site }) => {
    const devtools = await context.newCDPSession(page);
    const origin = new URL(site.url).origin;
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { usage } = await devtools.send("Storage.getUsageAndQuota", { origin });
    await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: usage + 200_000 });
    await app.drop(...TOY);
    await app.expectKeeping("kept");

    const noise = (seed) => createHash("shake128", { outputLength: 200 }).update(seed).digest("hex"); // so it cannot be packed
    const edges = Array.from({ length: 2000 }, (_, i) => `a${noise(`a${i}`)},b${noise(`b${i}`)}`);
    await app.drop(["e.csv", `source,target\nx,y\ny,z\n${edges.join("\n")}`], ["n.csv", "node,label\nx,top\n"]);
    await expect(page.getByTestId("keeping")).toContainText("storage is full");
    await app.expectAgony(2001);
    expect((await app.save("Save project")).length).toBeGreaterThan(500_000);
    await page.reload();
    await expect(page.getByTestId("version")).not.toBeEmpty();
    await expect(page.locator("#welcome")).toBeVisible();
  },
);

test("refused storage is reported, and the work goes on", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
    }
  });
  await page.reload();
  await app.drop(...TOY);
  await app.expectAgony(5);
  await expect(page.getByTestId("keeping")).toContainText("refuses storage");
  await expect(app.alert).toBeHidden();
});

/** Kills the tab, and opens the page in another. */
async function crashAndReturn(page, context, site) {
  const devtools = await context.newCDPSession(page);
  devtools.send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  const next = await context.newPage();
  await next.goto(site.url);
  return next;
}

isolatedTest("a tab that dies at rest comes back by itself", async ({ app, page, context, site }) => {
  await app.drop(...TOY);
  await app.checksDone();
  await app.expectKeeping("kept");
  const next = await crashAndReturn(page, context, site);
  await expect(next.getByTestId("agony")).toHaveAttribute("data-value", "5");
});

isolatedTest(
  "a tab that dies at work keeps the project, and waits at every start",
  async ({ app, page, context, site }) => {
    await app.drop(...TOY);
    await app.checksDone();
    await page.evaluate(() => {
      Worker.prototype.postMessage = () => {}; // so the next fit never ends
    });
    await app.drop(...ORG);
    await expect(page.locator("#source")).toContainText("org-staff.csv");
    await app.expectKeeping("kept");
    const next = await crashAndReturn(page, context, site);
    for (let start = 0; start < 2; start++) {
      await expect(next.getByRole("status")).toContainText("Your project is still here");
      await expect(next.locator(".data-view")).toContainText("org-staff.csv");
      await expect(next.getByTestId("agony")).toHaveCount(0);
      if (start === 0) await next.reload();
    }
    await next.getByRole("button", { name: "Try again" }).click();
    await expect(next.locator("#headline")).toContainText("30 nodes");
  },
);

test("each of two tabs keeps its own project through a reload", async ({ app, page, context, site }) => {
  await app.drop(...TOY);
  await app.expectAgony(5);
  await app.expectKeeping("kept");
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(other.getByTestId("recent")).toContainText("toy-edges.csv");
  await other.setInputFiles("input[type=file][multiple]", ORG);
  await expect(other.getByTestId("keeping")).toHaveAttribute("data-value", "kept");
  for (const tab of [page, other]) await tab.reload();
  await app.expectAgony(5);
  await expect(other.locator("#source")).toContainText("org-staff.csv");

  // A project that is open elsewhere opens as a copy, so that a change to it stays in this tab.
  await other.getByRole("button", { name: "Start over" }).click();
  await other.getByRole("button", { name: /^toy-edges/ }).click();
  await expect(other.getByTestId("agony")).toHaveAttribute("data-value", "5");
  await other.setInputFiles("input[type=file][multiple]", {
    name: "more.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("source,target\nv1,v2\n"),
  });
  await expect(other.locator("#source")).toContainText("more.csv");
  await expect(other.getByTestId("keeping")).toHaveAttribute("data-value", "kept");
  await page.reload();
  await expect(page.locator("#source")).toHaveText("toy-edges.csv · toy-labels.csv");
  await app.click("Start over");
  await expect(page.getByTestId("recent").getByRole("listitem")).toHaveCount(3);
});

test("an example is listed once, however often it is opened", async ({ app, page }) => {
  for (let visit = 0; visit < 2; visit++) {
    await app.click("An organisation", page.locator("#examples"));
    await app.expectKeeping("kept");
    await app.click("Start over");
    await app.expectKeeping("");
  }
  await expect(page.getByTestId("recent").getByRole("listitem")).toHaveCount(1);
});
