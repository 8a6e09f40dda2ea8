// Slow and dying workers. To be slow on any machine, a test holds back what the page sends them.
import { expect, test } from "../support/app.js";
import { ORG, TOY } from "../support/data.js";

test.use({ cores: 4 });

/** Makes the next request for a task vanish, or crash its worker. */
async function sabotage(page, task, crash = false) {
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  await page.evaluate(
    ([task, crash]) => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        if (message.task !== task) return postMessage.call(this, message);
        Worker.prototype.postMessage = postMessage;
        if (crash) setTimeout(() => this.dispatchEvent(new ErrorEvent("error")));
      };
    },
    [task, crash],
  );
}

test("Cancel stops the work and keeps the files", async ({ app, page }) => {
  await sabotage(page, "analyse");
  await app.drop(...TOY);
  await app.click(/^Cancel$/);
  await expect(page.locator("#hint")).toContainText("Cancelled");
  await app.click("Try again");
  await app.expectAgony(5);
});

test("a dead worker is reported, and replaced", async ({ app, page }) => {
  await sabotage(page, "analyse", true);
  await app.drop(...TOY);
  await expect(app.alert).toContainText("Your files are still here");
  await app.click("Try again");
  await app.expectAgony(5);

  await sabotage(page, "explore", true);
  await app.click("v4", app.figure);
  await expect(app.alert).toContainText("stopped");
  await app.click("v4", app.figure);
  await expect(app.detail).toContainText("Tier 2");
});

test("a newer request wins over one that is still running", async ({ app, page }) => {
  await app.dropForGreedy(...ORG);
  await expect(app.figure.locator("svg")).toBeVisible();
  await sabotage(page, "analyse");
  await page.getByLabel("Number of tiers").fill("3");
  await page.getByLabel("Number of tiers").fill("1");
  await expect(page.locator("#headline")).toContainText("share one tier");
  await sabotage(page, "analyse");
  await app.click("Flip");
  await app.drop(...TOY);
  await app.expectAgony(5);
});

test("the checks never hold up the picture, and can be stopped and resumed", async ({ app, page }) => {
  await sabotage(page, "validate");
  await app.drop(...TOY);
  await app.expectAgony(5);
  await expect.poll(() => page.workers().length).toBeGreaterThan(1);
  await app.openDetails();
  await app.click("Cancel checks");
  await app.click("Run the checks");
  await app.checksDone();
});

test("a change that is undone at once does not cancel the fit that it interrupted", async ({ app, page }) => {
  await app.drop(...TOY);
  await app.checksDone();
  await page.evaluate(async () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      Worker.prototype.postMessage = postMessage;
      setTimeout(() => postMessage.call(this, message), 1500); // a slow fit
    };
    const size = document.getElementById("size");
    size.value = "2";
    size.dispatchEvent(new Event("input"));
    await new Promise((resolve) => setTimeout(resolve));
    document.getElementById("flip").click();
    document.getElementById("undo").click();
  });
  await app.expectAgony(6);
  await expect(page.locator("#hint")).toBeEmpty();
});
