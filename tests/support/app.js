// The fixture for tests of the page. Every test runs from a sub-path of a careless host, and fails
// if the page throws, breaks its security policy or asks another origin for anything.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { loaded } from "./data.js";
import { host, wasmName } from "./host.js";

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
        for (const [name, base64] of list) {
          const text = atob(base64);
          const bytes = new Uint8Array(text.length);
          for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
          transfer.items.add(new File([bytes], name));
        }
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

  /** Waits for the finding with its accuracy, and for the tree that is then on show. */
  async settled() {
    await expect(this.finding).toBeAttached({ timeout: 150_000 }); // the reference data can take long
    await expect(this.page.locator("#evidence").getByText("Working on it")).toHaveCount(0, { timeout: 150_000 });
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

  /** Clicks a button, and again if the page redrew it between the press and the release. */
  async click(name, scope = this.page) {
    do await scope.getByRole("button", { name }).first().click();
    while (await this.page.evaluate(() => window.clickWasLost));
  }

  /** Cancels the work in the background, which takes long on a large network. */
  stopChecks() {
    return this.page.locator("#stop-checks").dispatchEvent("click");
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

/** Runs in the page. A click is lost if its button leaves the page while the mouse is down. */
function noticeLostClicks() {
  let pressed;
  const on = (type, listener) => addEventListener(type, listener, { capture: true });
  on("pointerdown", ({ target }) => {
    pressed = target;
  });
  on("pointerup", () => {
    window.clickWasLost = pressed?.isConnected === false;
  });
  on("click", ({ target }) => {
    if (target.closest("button, [role=button]")) window.clickWasLost = false;
  });
}

/** For a test that needs the service worker or file://, or kills its tab. It gets a context and a process of its own. */
export const isolatedTest = base.extend({
  // Compiling and optimising the solver costs more than most tests do. A process does that once for the same
  // bytes, for as long as any of its pages holds the result. So a context is kept, with one such page.
  warmContext: [
    async ({ browser }, use, { project }) => {
      const context = await browser.newContext({ viewport: project.use.viewport, serviceWorkers: "block" });
      const site = await host();
      const holder = await context.newPage();
      await holder.goto(`${site.url}NOTICES.txt`);
      await holder.evaluate(async (name) => {
        window.solver = await WebAssembly.compile(await (await fetch(name)).arrayBuffer());
      }, wasmName());
      site.close();
      await use(context);
      await context.close();
    },
    { scope: "worker" },
  ],
  // The cores that the page is told of. With one, it starts less of the work that a test never waits for.
  cores: [1, { option: true }],
  site: async ({ browserName: _ }, use) => {
    const site = await host();
    await use(site);
    site.close();
  },
  app: async ({ page, context, site, cores }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.stack));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    context.on("request", (request) => {
      const local = request.url().startsWith(site.url) || /^(blob|data|file):/.test(request.url());
      if (!local || request.method() !== "GET") problems.push(`${request.method()} ${request.url()}`);
    });
    await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    await page.addInitScript(noticeLostClicks);
    await page.goto(site.url);
    await use(new App(page));
    expect(problems).toEqual([]);
  },
});

/** For all other tests. Each has a port, and so an origin, that no other had, so its storage starts empty. */
export const test = isolatedTest.extend({
  context: async ({ warmContext: context }, use) => {
    await use(context);
    await context.removeAllListeners("request");
    await context.clearPermissions();
    for (const page of context.pages().slice(1)) await page.close();
  },
});
