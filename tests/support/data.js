import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "./host.js";

const DATA = process.env.TIERTREE_DATA;

/** Why the tests that need the reference data are skipped, or false. */
export const withoutData = !DATA && "TIERTREE_DATA is not set, so there is no reference data";

export const expected = DATA ? JSON.parse(readFileSync(join(DATA, "expected.json"), "utf8")) : {};

/** The paths of the files in a folder of the reference data. */
export const dataFiles = (folder, pattern = /^(edges|labels)\./) =>
  readdirSync(join(DATA, folder))
    .filter((name) => pattern.test(name))
    .map((name) => join(DATA, folder, name));

export const example = (name) => join(ROOT, "web/examples", name);
export const TOY = [example("toy-edges.csv"), example("toy-labels.csv")];
export const ORG = [example("org-requests.csv"), example("org-staff.csv")];

export const HERD = [example("herd-contests.csv"), example("herd-animals.csv")];
export const PONIES = [example("ponies-contests.csv"), example("ponies-animals.csv")];

const PEOPLE = ["Ada", "Bo", "Cy", "Di", "Ed", "Flo"];
const pairs = PEOPLE.flatMap((from, i) =>
  PEOPLE.flatMap((to, j) => {
    const advice = Number(i < j);
    const friend = Number((i + 2 * j) % 3 === 1);
    return i === j ? [] : [`${from},${to},${advice},${friend}`];
  }),
);
/** A row for every pair, with two relations to choose from. */
export const AMBIGUOUS = ["survey.csv", ["from,to,advice,friend", ...pairs].join("\n")];

export const loaded = (path) => ({ name: basename(path), data: readFileSync(path) });
