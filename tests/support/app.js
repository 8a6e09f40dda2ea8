// The fixture for tests of the page. Every test runs from a sub-path of a careless host, and fails
// if the page throws, breaks its security policy or asks another origin for anything.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { loaded } from "./data.js";
import { host } from "./host.js";

export { expect };

class App {
  constructor(page) {
    this.page = page;
    this.figure = page.getByTestId("figure");
    this.alert = page.getByRole("alert");
    this.verdict = page.getByTestId("verdict");
    this.finding = page.getByTestId("finding");
    this.greedy = page.getByTestId("greedy");
    this.recommended = page.getByTestId("recommended");
    this.detail = page.locator("#detail");
  }

  /** Drops files, given as paths or as [name, text], the way a browser delivers a real drop. */
  drop(...files) {
    return this.dropOn("body", ...files);
  }

  async dropOn(target, ...files) {
    const list = files.map((file) =>
      Array.isArray(file) ? { name: file[0], data: Buffer.from(file[1]) } : loaded(file),
    );
    const dataTransfer = await this.page.evaluateHandle(
      (list) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of list)
          transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        return transfer;
      },
      list.map(({ name, data }) => [name, data.toString("base64")]),
    );
    await this.page.dispatchEvent(target, "drop", { dataTransfer });
  }

  async expectAgony(value) {
    await expect(this.page.getByTestId("agony")).toHaveAttribute("data-value", String(value));
    await expect(this.page.locator("#progress")).toBeHidden();
  }

  /** Waits for the finding, and for all the work that follows it. */
  async checksDone() {
    await this.settled();
    await expect(this.page.locator("#checking")).toHaveAttribute("hidden");
  }

  /** Waits for the finding, and for the tree that is then on show. */
  async settled() {
    await expect(this.finding).toBeAttached({ timeout: 150_000 }); // the reference data can take long
    await expect(this.page.locator("#progress")).toBeHidden();
  }

  /** Goes to "Data", "Finding" or "Ranking", and returns its part of the page. */
  async step(name) {
    const link = this.page.getByRole("navigation").getByRole("link", { name });
    if (name !== "Data") await expect(link).not.toHaveAttribute("aria-disabled");
    await link.click();
    return this.page.locator({ Data: "#data-step", Finding: "#result", Ranking: "#ranks" }[name]);
  }

  async openDetails() {
    await this.step("Finding");
    if (!(await this.page.locator("#details[open]").count())) await this.page.locator("#details > summary").click();
  }

  /** Drops edges and facts, and shows Greedy's tree with the details open. */
  async dropForGreedy(...files) {
    await this.drop(...files);
    await this.showGreedy();
  }

  async showGreedy() {
    await this.openDetails();
    await this.greedy.click();
    await expect(this.greedy).toHaveAttribute("aria-pressed", "true");
    await expect(this.page.locator("#progress")).toBeHidden();
  }

  async openExport() {
    if (!(await this.page.locator("#downloads[open]").count())) await this.page.locator("#downloads > summary").click();
  }

  click(name, scope = this.page) {
    return scope.getByRole("button", { name }).first().click();
  }

  /** Shows one of the tabs among the details. */
  async tab(name) {
    await this.openDetails();
    await this.page.getByRole("tab", { name }).click();
    return this.page.getByRole("tabpanel", { name });
  }

  async rename({ edges, tiers }) {
    await this.openDetails();
    await this.page.getByText("Name the edges and tiers").click();
    for (const [i, name] of [edges, ...tiers].entries()) {
      await this.page.getByLabel(i === 0 ? "An edge says" : `Name of tier ${i}`).fill(name);
      await this.page.keyboard.press("Enter");
    }
  }

  /** Clicks one of the buttons that save, and returns the file. */
  async save(name) {
    const inMenu = /^Save (report|project)$/.test(name);
    if (inMenu) await this.openExport();
    const file = await this.#fileFrom(() => this.click(name));
    if (inMenu) await this.page.locator("#downloads > summary").press("Escape");
    return file;
  }

  /** Waits until the browser's storage is in a state, such as "kept". */
  expectKeeping(value) {
    return expect(this.page.getByTestId("keeping")).toHaveAttribute("data-value", value);
  }

  /** Chooses a format in the Export menu, and returns the file. */
  async download(format) {
    await this.openExport();
    return this.#fileFrom(() => this.page.click(`[data-format=${format}]`));
  }

  async #fileFrom(click) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), click()]);
    return readFileSync(await download.path());
  }
}

export const test = base.extend({
  site: async ({ browserName: _ }, use) => {
    const site = await host();
    await use(site);
    site.close();
  },
  app: async ({ page, context, site }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.stack));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    context.on("request", (request) => {
      const local = request.url().startsWith(site.url) || /^(blob|data|file):/.test(request.url());
      if (!local || request.method() !== "GET") problems.push(`${request.method()} ${request.url()}`);
    });
    await page.goto(site.url);
    await use(new App(page));
    expect(problems).toEqual([]);
  },
});
