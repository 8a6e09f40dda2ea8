// Each way to get Tiertree runs the main job, from a folder outside the checkout.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/browser.js";
import { TOY } from "../support/data.js";
import { host, ROOT } from "../support/host.js";

const scratch = mkdtempSync(join(tmpdir(), "tiertree-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, args, env) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, ...env } });

function folder(name, files = {}) {
  const path = join(scratch, name);
  mkdirSync(path);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
  return path;
}

// A repository of the source as it stands, committed or not.
const source = folder("source");
for (const path of run(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0")) {
  if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(source, path));
}
for (const args of [
  ["init"],
  ["add", "."],
  ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "Test"],
]) {
  run(source, "git", args);
}

async function pageFitsTheToy(address) {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    await page.goto(address);
    await page.setInputFiles("input[type=file]", TOY);
    assert.equal(await page.getByTestId("agony").getAttribute("data-value"), "5");
  } finally {
    await browser.close();
  }
}

test("the zip of the static site", async (t) => {
  const here = folder("zip");
  run(here, "bash", [join(source, "scripts/build.sh"), "site.zip"]);
  run(here, "unzip", ["site.zip"]);
  assert.match(readFileSync(join(here, "NOTICES.txt"), "utf8"), /snowball[\s\S]+golang.org\/x\/text[\s\S]+Go runtime/);
  const user = folder("zip-user", { "package.json": '{ "type": "module" }', "main.js": PROGRAM });
  cpSync(here, join(user, "node_modules/tiertree"), { recursive: true });
  writeFileSync(join(user, "node_modules/tiertree/package.json"), '{ "type": "module", "main": "tiertree.js" }');
  typeChecks(user);
  const site = await host(here);
  t.after(site.close);
  await pageFitsTheToy(site.url);
});

const PROGRAM = `import { load } from "tiertree";
const tt = await load();
const report = await tt.fit([
  { name: "e", data: "source,target\\na,b\\nb,c" },
  { name: "l", data: "node,label\\na,x\\nb,y" },
], { maxTiers: 3 });
// @ts-expect-error: the types are there, and strict
report.agony.length;
const fromValues = await tt.exact({ edges: [{ source: "a", target: "b" }], nodes: new Set([{ id: "a" }]) });
console.log(report.ranks.join(), fromValues.ranks.join());
`;

/** Type-checks a program, and with it the declarations against those that were released. */
function typeChecks(here) {
  for (const name of ["released.d.ts", "compatible.ts"]) cpSync(join(ROOT, "tests/packages", name), join(here, name));
  const flags = ["--checkJs", "--allowJs", "--noEmit", "--strict", "--module", "nodenext"];
  run(here, join(ROOT, "node_modules/.bin/tsc"), [...flags, "main.js", "compatible.ts"]);
}

function installsAndRuns(name, specifier) {
  const here = folder(name, { "package.json": '{ "type": "module", "private": true }', "main.js": PROGRAM });
  run(here, "npm", ["install", specifier]);
  assert.equal(run(here, "node", ["main.js"]), "1,2,3 1,2\n");
  typeChecks(here);
}

test("the npm package, from npm pack", () => {
  const tarball = run(source, "npm", ["pack", "--silent", "--pack-destination", scratch]).trim().split("\n").at(-1);
  installsAndRuns("packed", join(scratch, tarball));
});

test("the npm package, from a git URL", () => installsAndRuns("from-git", `git+${pathToFileURL(source)}`));

test("the command, by go install", () => {
  const here = folder("command");
  run(source, "go", ["install", "./cmd/tiertree"], { GOBIN: here });
  assert.match(run(here, join(here, "tiertree"), ["fit", ...TOY]), /agony 5 /);
});

test("core, imported by another module", () => {
  const here = folder("module", {
    "go.mod": `module other\n\nrequire tiertree v0.0.0\n\nreplace tiertree => ${source}\n`,
    "main.go": `package main

import (
	"context"
	"fmt"

	"tiertree/core"
)

func main() {
	edges := core.File{Name: "e", Data: []byte("source,target\\na,b\\nb,c")}
	labels := core.File{Name: "l", Data: []byte("node,label\\na,x\\nb,y")}
	report, err := core.Fit(context.Background(), []core.File{edges, labels}, core.Options{})
	fmt.Println(report.Ranks, err)
}
`,
  });
  assert.equal(run(here, "go", ["run", "-mod=mod", "."]), "[1 2 3] <nil>\n");
});

test("go run . in a fresh clone, with only Go on the PATH", async (t) => {
  run(scratch, "git", ["clone", source, "clone"]);
  const bin = folder("bin");
  symlinkSync(join(run(source, "go", ["env", "GOROOT"]).trim(), "bin/go"), join(bin, "go"));
  const server = spawn("go", ["run", "."], {
    cwd: join(scratch, "clone"),
    env: { ...process.env, PATH: bin },
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => process.kill(-server.pid));
  const [line] = await Promise.race([once(createInterface(server.stdout), "line"), once(server, "exit")]);
  const [address] = String(line).match(/http:\/\/127\.0\.0\.1:\d+\//);
  await pageFitsTheToy(address);
  assert.equal((await fetch(`${address}go.mod`)).status, 404);
});
