// Each way to get Tiertree fits a tree and explains a hierarchy, from a folder outside the checkout.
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
import { testLaunchOptions } from "../support/browser.js";
import { HERD, TOY } from "../support/data.js";
import { host, ROOT } from "../support/host.js";

const scratch = mkdtempSync(join(tmpdir(), "tiertree-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

// Without -trimpath, Go's build cache knows a package by its folder, which is new in every run.
Object.assign(process.env, { GOFLAGS: `${process.env.GOFLAGS ?? ""} -trimpath`, npm_config_prefer_offline: "true" });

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
const gitURL = pathToFileURL(source).href;
run(scratch, "git", ["clone", gitURL, "clone"]);
const clone = join(scratch, "clone");
const unpacked = folder("unpacked");
run(source, "git", ["archive", "--output", join(scratch, "source.zip"), "HEAD"]);
run(unpacked, "unzip", ["../source.zip"]);

/** What explain says of the herd, in the checkout. */
const { verdict, sentence } = JSON.parse(run(ROOT, "go", ["run", "./cmd/tiertree", "explain", "--json", ...HERD]));
assert.equal(verdict, "explained");

async function pageFitsTheToy(address) {
  const browser = await chromium.launch(testLaunchOptions);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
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

const EXPLAIN = `import { readFileSync } from "node:fs";
import { load } from "tiertree";
const tt = await load();
const finding = await tt.explain(process.argv.slice(2).map((name) => ({ name, data: readFileSync(name) })));
console.log(finding.sentence);
`;

/** Type-checks a program, and with it the declarations against those that were released. */
function typeChecks(here) {
  for (const name of ["released.d.ts", "compatible.ts"]) cpSync(join(ROOT, "tests/packages", name), join(here, name));
  const flags = ["--checkJs", "--allowJs", "--noEmit", "--strict", "--module", "nodenext"];
  run(here, join(ROOT, "node_modules/.bin/tsc"), [...flags, "main.js", "compatible.ts"]);
}

function installsAndRuns(name, specifier) {
  const manifest = '{ "type": "module", "private": true }';
  const here = folder(name, { "package.json": manifest, "main.js": PROGRAM, "explain.js": EXPLAIN });
  run(here, "npm", ["install", "--no-audit", specifier]);
  assert.equal(run(here, "node", ["main.js"]), "1,2,3 1,2\n");
  assert.equal(run(here, "node", ["explain.js", ...HERD]), `${sentence}\n`);
  typeChecks(here);
}

test("the npm package, from npm pack", () => {
  const tarball = run(source, "npm", ["pack", "--silent", "--pack-destination", scratch]).trim().split("\n").at(-1);
  installsAndRuns("packed", join(scratch, tarball));
});

test("the npm package, from a git URL", () => installsAndRuns("from-git", `git+${gitURL}`));

const GO_PROGRAM = `package main

import (
	"context"
	"fmt"
	"os"

	"tiertree/core"
)

func main() {
	edges := core.File{Name: "e", Data: []byte("source,target\\na,b\\nb,c")}
	labels := core.File{Name: "l", Data: []byte("node,label\\na,x\\nb,y")}
	report, err := core.Fit(context.Background(), []core.File{edges, labels}, core.Options{})
	fmt.Println(report.Ranks, err)

	var files []core.File
	for _, name := range os.Args[1:] {
		data, _ := os.ReadFile(name)
		files = append(files, core.File{Name: name, Data: data})
	}
	finding, err := core.Explain(context.Background(), files, core.Options{})
	fmt.Println(finding.Sentence, err)
}
`;

// Go fetches no module whose name has no dot, so its users start from a copy of the source.
for (const [origin, copy] of Object.entries({ "an archive": unpacked, "a clone of a git URL": clone })) {
  test(`the command, by go install in ${origin}`, () => {
    const here = folder(`command from ${origin}`);
    run(copy, "go", ["install", "./cmd/tiertree"], { GOBIN: here });
    assert.match(run(here, join(here, "tiertree"), ["fit", ...TOY]), /agony 5 /);
    assert.equal(JSON.parse(run(here, join(here, "tiertree"), ["explain", "--json", ...HERD])).sentence, sentence);
  });

  test(`core, imported by another module from ${origin}`, () => {
    const here = folder(`module from ${origin}`, { "go.mod": "module other\n", "main.go": GO_PROGRAM });
    run(here, "go", ["mod", "edit", "-require", "tiertree@v0.0.0", "-replace", `tiertree=${copy}`]);
    assert.equal(run(here, "go", ["run", "-mod=mod", ".", ...HERD]), `[1 2 3] <nil>\n${sentence} <nil>\n`);
  });
}

test("go run . in a fresh clone, with only Go on the PATH", async (t) => {
  const bin = folder("bin");
  symlinkSync(join(run(source, "go", ["env", "GOROOT"]).trim(), "bin/go"), join(bin, "go"));
  const server = spawn("go", ["run", "."], {
    cwd: clone,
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
