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
    this.recommended = page.getByTestId("recommended");
    this.detail = page.locator("#detail");
  }

  /** Drops files, given as paths or as [name, text], the way a browser delivers a real drop. */
  async drop(...files) {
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
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  async expectAgony(value) {
    await expect(this.page.getByTestId("agony")).toHaveAttribute("data-value", String(value));
    await expect(this.page.locator("#progress")).toBeHidden();
  }

  async checksDone() {
    await expect(this.page.getByTestId("explained")).toBeVisible();
    await expect(this.page.locator("#checking")).toBeHidden();
  }

  click(name, scope = this.page) {
    return scope.getByRole("button", { name }).first().click();
  }

  async tab(name) {
    await this.page.getByRole("tab", { name }).click();
    return this.page.getByRole("tabpanel", { name });
  }

  async rename({ edges, tiers }) {
    await this.page.getByText("Name the edges and tiers").click();
    for (const [i, name] of [edges, ...tiers].entries()) {
      await this.page.getByLabel(i === 0 ? "An edge says" : `Name of tier ${i}`).fill(name);
      await this.page.keyboard.press("Enter");
    }
  }

  /** Clicks one of the buttons that save, and returns the file. */
  save(name) {
    return this.#fileFrom(() => this.click(name));
  }

  /** Waits until the browser's storage is in a state, such as "kept". */
  expectKeeping(value) {
    return expect(this.page.getByTestId("keeping")).toHaveAttribute("data-value", value);
  }

  /** Chooses a format in the Download menu, and returns the file. */
  async download(format) {
    await this.page.getByText("Download", { exact: true }).click();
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
