// Getting data in.
import { readFileSync } from "node:fs";
import { expect, test } from "../support/app.js";
import { AMBIGUOUS, dataFiles, example, expected, ORG, TOY, withoutData } from "../support/data.js";

for (const name of ["cora", "hepth"]) {
  test(`dragging ${name} from the desktop gives the paper's Greedy`, async ({ app, page, context }) => {
    test.skip(!!withoutData, withoutData);
    const devtools = await context.newCDPSession(page);
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devtools.send("Input.dispatchDragEvent", {
        type,
        x: 400,
        y: 300,
        data: { items: [], files: dataFiles(`clean/${name}`), dragOperationsMask: 1 },
      });
    }
    await app.showGreedy();
    await app.stopChecks();
    await app.expectAgony(expected[name].greedy);
    await expect(page.locator("#headline")).toContainText(`${expected[name].greedyTiers} tiers`);
    expect(await app.figure.locator("svg *").count()).toBeLessThan(3000);
  });
}

test("files come one after another, in either order", async ({ app, page }) => {
  await page.setInputFiles("input[type=file][multiple]", TOY[1]);
  await expect(page.getByRole("status")).toContainText("Now add the edges");
  await page.setInputFiles("input[type=file][multiple]", TOY[0]);
  await app.expectAgony(5);

  await app.click("Start over");
  await app.drop(TOY[0]);
  await app.expectAgony(4); // the exact ranking
  await expect(page.locator("#headline")).toContainText("The edges alone");
  await app.drop(TOY[1]);
  await app.expectAgony(5);
  await app.drop(...ORG); // a whole new set replaces a finished one
  await expect(page.locator("#source")).toHaveText("org-requests.csv · org-staff.csv");
});

test("a new set replaces one that is still being analysed", async ({ app, page }) => {
  await app.drop(...ORG);
  await app.drop(...TOY);
  await expect(page.locator("#source")).toHaveText("toy-edges.csv · toy-labels.csv");
  await app.expectAgony(5);
});

test("cells pasted from a spreadsheet are a table", async ({ app, page }) => {
  for (const text of ["From\tTo\r\na\tb\r\nb\tc\r\n", "id\tage\r\na\t40\r\nb\t9\r\nc\t9"]) {
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  }
  await app.expectAgony(1);
  await expect(app.figure).toContainText("age ≤ 9?");
});

test("every example opens", async ({ app, page }) => {
  for (const name of ["An organisation", "standard library", "toy", "Playground"]) {
    await app.click(name);
    await expect(app.figure.locator("svg")).toBeVisible();
    await app.click("Start over");
    await expect(page.locator("#welcome")).toBeVisible();
  }
});

test("the playground shows the planted truth beside the result", async ({ app, page }) => {
  await app.click("Playground");
  await expect(page.getByTestId("tau")).toHaveText(/^0\.9/);
  await page.getByLabel("Share with a false label").fill("0");
  await app.click("Generate");
  await expect(page.getByTestId("tau")).toHaveText("1.000");
  await expect(page.locator("#comparison td", { hasText: "200" })).toHaveCount(5);
});

test("bad input names its place, the files stay, and the next try works", async ({ app, page }) => {
  await app.drop(TOY[1], ["edges.csv", "source,target,weight\nv1,v2,1\nv2,v3,lots\n"]);
  await expect(app.alert).toHaveText(/edges\.csv, line 3: the weight "lots"/);
  await expect(page.locator(".data-view")).toContainText("toy-labels.csv");
  for (const [file, cause] of [
    [["a.csv", ""], /empty/],
    [["b.png", "\0\x01\x02\x03PNG"], /binary/],
    [["model.json", '{"format": '], /JSON.*cut short/],
  ]) {
    await app.drop(file);
    await expect(app.alert).toHaveText(cause);
  }
  await app.drop(TOY[0]);
  await app.expectAgony(5);
  await expect(app.alert).toBeHidden();
});

test("each guess can be changed, and refits", async ({ app, page }) => {
  await app.drop(
    ["e.txt", "from\tto\tweight\na\tb\t1,500\nb\tc\t2\nc\tb\t1\n"],
    ["n.csv", "id,level\na,1\nb,2\nc,2\n"],
  );
  await app.expectAgony(3);
  const panel = await app.step("Data");
  await panel.getByText("on the reading").click();
  await expect(panel.locator(".notes")).toContainText("1500");
  await expect(panel).toContainText("3 rows used");
  await panel.getByLabel("Decimal mark").selectOption(",");
  await expect(page.locator("#scale")).toContainText("4.5");
  await panel.getByLabel("Use of level").selectOption("number");
  await app.step("Finding");
  await expect(app.figure).toContainText("level ≤ 1?");
  await app.step("Data");
  await panel.getByLabel("Use of weight").selectOption("ignore");
  await app.expectAgony(2);
  await panel.getByLabel("Use of from").selectOption("target");
  await expect(panel.getByLabel("Use of to")).toHaveValue("source");
  await panel.getByLabel("Role of n.csv").selectOption("ignore");
  await expect(page.locator("#headline")).toContainText("The edges alone");
});

test("a wrong guess that causes an error can be changed too", async ({ app, page }) => {
  await app.drop(["e.csv", "source,weight\na,b\n"]);
  await expect(app.alert).toContainText("no target column");
  await page.getByLabel("Use of weight").selectOption("target");
  await app.expectAgony(0);
});

test("one choice picks among a project's networks", async ({ app }) => {
  await app.drop(["p.paj", "*Network one\n*Vertices 2\n*Arcs\n1 2\n*Network two\n*Vertices 2\n*Arcs\n1 2 3\n2 1 3\n"]);
  await app.expectAgony(0);
  await (await app.step("Data")).getByLabel("Network").selectOption("p.paj › two");
  await app.expectAgony(6);
});

test("a saved model ranks newcomers and scores edges, and a ranking is compared", async ({ app, page }) => {
  await app.drop(...TOY);
  await app.expectAgony(5);
  const model = ["model.json", await app.download("model")];
  await app.drop(["mine.csv", "node,tier\nv1,3\nv2,3\nv3,3\nv4,2\nv5,1\n"]);
  await expect(page.getByTestId("tau")).toHaveText("-1.000");
  await expect(page.locator("#comparison")).toContainText("Its agony is 9");

  await app.drop(model, ["new.csv", "node,label\nx,green\ny,orange\n"]);
  await expect(page.locator("#headline")).toContainText("The saved model sorts 2 nodes");
  await app.step("Ranking");
  await expect(page.locator("#board tbody tr")).toHaveText(["y1", "x3"]);
  await app.drop(["more.csv", "source,target\nx,y\n"]);
  await app.expectAgony(3);
});

test("match results with facts beside the teams need no click, and Flip turns them round", async ({ app, page }) => {
  const rows = (name) =>
    readFileSync(example(name), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
  const budgets = new Map(rows("league-teams.csv"));
  const matches = rows("league-matches.csv");
  const lines = matches.map((match) => [...match, budgets.get(match[0]), budgets.get(match[1])].join());
  await app.dropForGreedy([
    "season.csv",
    ["home,away,home_goals,away_goals,home_budget,away_budget", ...lines].join("\n"),
  ]);

  const reading = page.getByTestId("reading");
  await expect(reading).toContainText(`${matches.filter((match) => match[2] === match[3]).length} draws`);
  await expect(reading).toContainText("higher score ranks above");
  await expect(page.getByText("higher score ranks above").filter({ visible: true })).toHaveCount(1);
  const top = (await app.tab("Rules")).locator("tbody tr").first();
  await expect(top).toContainText("budget >");
  await app.click("Flip");
  await expect(top).toContainText("budget ≤");
  await expect(reading).not.toContainText("higher score ranks above");

  const panel = await app.step("Data");
  await expect(panel.getByLabel("Shape and role of season.csv")).toHaveValue("contests");
  await expect(panel.getByTestId("reason")).not.toBeEmpty();
  await expect(panel.locator("th p")).toHaveCount(6);
  await panel.getByLabel("Use of home_goals").selectOption("target-score");
  await expect(panel.getByLabel("Use of away_goals")).toHaveValue("source-score");
  await expect((await app.tab("Rules")).locator("tbody tr").first()).toContainText("budget >");
});

test("an ambiguous file takes one click, which can be undone", async ({ app, page }) => {
  await app.drop(AMBIGUOUS);
  const cards = page.getByTestId("choice");
  await expect(cards).toHaveCount(2);
  await expect(cards.first().locator(".sample")).toHaveCount(3);
  await expect(page.getByTestId("agony")).toHaveCount(0);
  await cards.filter({ hasText: "advice" }).click();
  await expect(page.getByTestId("reading")).toContainText("advice");
  await app.expectAgony(0);
  await expect(cards).toHaveCount(0);
  await app.click("Undo");
  await cards.filter({ hasText: "friend" }).click();
  await expect(page.getByTestId("reading")).toContainText("friend");
});

test("the codes of a result, and facts beside the edges, can be stated", async ({ app, page }) => {
  await app.drop(["games.csv", "home,away,result,p,q\na,b,H,9,5\nb,c,H,5,2\nc,a,A,2,9\nd,a,D,2,9\n"]);
  await app.expectAgony(0);
  const panel = await app.step("Data");
  await panel.getByText("Header, split or joined columns").click();
  await app.click("Pair them");
  await expect(page.locator("#headline")).toContainText("questions sort");
  await panel.getByLabel("Meaning of A").selectOption("source");
  await app.expectAgony(3);
  await app.click("Remove: p and q are one fact");
  await expect(page.locator("#headline")).toContainText("The edges alone");
});
