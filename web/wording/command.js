// The command line that repeats a finding. The size and the cuts of the tree on show are no part of that.

/** @import { Options } from "../module/tiertree.d.ts" */
/** @import { Project } from "../state/types.d.ts" */
/** @typedef {NonNullable<Options["tables"]>[string]} TableOptions */
/**
 * A flag and its argument. One that is `true` has no argument, and one that is empty is left out. One that is
 * `null` cannot be written, since it holds the sign at which the command would cut it.
 * @typedef {[flag: string, value: string | number | boolean | undefined | null]} Flag
 */

/** The options that are each one flag, which has the option's name with hyphens. @type {(keyof Options)[]} */
const PLAIN = [
  "network",
  "source",
  "target",
  "weight",
  "id",
  "reverse",
  "directed",
  "keepUnknown",
  "decimal",
  "dates",
  "encoding",
  "where",
  "listedOnly",
  "group",
  "period",
  "ageAt",
  "draws",
  "exclude",
  "keepLeaks",
  "minLeaf",
  "seed",
];

/**
 * Returns the line for a POSIX shell, to be run in the folder that holds the files. Where flags cannot say all that
 * was chosen, the line takes the saved project, and a comment above it says so.
 * @param {{project: Project}} facts
 */
export function commandLineOf({ project: { files, options } }) {
  const flags = flagsOf(options);
  if (flags.some(([, value]) => value === null)) {
    return "# Flags cannot say all that was chosen. Save the project, and run:\ntiertree explain tiertree-project.zip";
  }
  const words = flags.flatMap(([flag, value]) => {
    if (!value) return [];
    return value === true ? [flag] : [flag, String(value)];
  });
  const paths = files.map(({ name }) => (name === "-" ? "./-" : name)); // a lone hyphen is standard input
  const looksLikeFlag = paths.some((path) => path.startsWith("-"));
  const rest = looksLikeFlag ? [...words, "--", ...paths] : [...paths, ...words];
  return ["tiertree", "explain", ...rest].map(shellWord).join(" ");
}

/** @param {Options} options @returns {Flag[]} */
function flagsOf(options) {
  const { labels = [], facts = [], aliases = {}, tables = {} } = options;
  const columns = typeof labels === "string" ? labels.split(",") : labels.map(String);
  return [
    // The entry for every table has the empty name, so it sorts first, before any --table.
    ...sorted(tables).flatMap(([name, table]) => tableFlags(name, table)),
    flag("--labels", columns.join(","), !columns.some((column) => column.includes(","))),
    ...facts.map(([source, target]) => flag("--fact", `${source},${target}`, !source.includes(","))),
    ...sorted(aliases).map(([name, id]) => flag("--alias", `${name}=${id}`, !name.includes("="))),
    ...PLAIN.flatMap((name) => {
      const hyphened = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
      return [options[name]].flat().map((value) => flag(hyphened, /** @type {Flag[1]} */ (value)));
    }),
  ];
}

/** @param {string} name @param {TableOptions} table @returns {Flag[]} */
function tableFlags(name, { role, shape, delimiter, header, headerLine, split, lists, columns, outcomes }) {
  const answer = header === undefined ? undefined : header ? "yes" : "no";
  /** @type {Flag[]} */
  const whole = [
    ["--role", role],
    ["--shape", shape],
    ["--delimiter", delimiter],
    ["--header", answer],
    ["--header", headerLine],
  ];
  const byKey = Object.entries({ "--split": split, "--list": lists, "--use": columns, "--outcome": outcomes }).flatMap(
    ([kind, entries = {}]) =>
      sorted(entries).map(([key, value]) => flag(kind, `${key}=${value}`, key !== "" && !value.includes("="))),
  );
  return [
    ...whole.map(([kind, value]) => flag(kind, value && name ? `${name}=${value}` : value)),
    flag("--table", byKey.length > 0 && name),
    ...byKey,
  ];
}

/** No argument can hold a NUL. @param {string} name @param {Flag[1]} value @returns {Flag} */
const flag = (name, value, fits = true) => [name, fits && !String(value).includes("\0") ? value : null];

/** @template T @param {Record<string, T>} entries */
const sorted = (entries) => Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1));

/**
 * Quotes a word, if it needs that. What a terminal would obey or hide is written as escapes, in the $'…' of bash
 * and zsh. A shell without that form still takes it as text.
 * @param {string} word
 */
function shellWord(word) {
  if (/^(?!=)[\w=+./:,@-]+$/.test(word)) return word;
  if (!/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const escaped = word.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}'\\!]/gu, (character) =>
    [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  return `$'${escaped}'`;
}
