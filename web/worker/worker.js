// The worker thread. It holds the files and the latest ranking, and answers the page in order.
import { plainFault } from "../module/fault.js";
import { Runtime, splitFiles } from "../module/runtime.js";
import { Session } from "../module/session.js";
import { pickCourses } from "./courses.js";
import { packMeasures } from "./packing.js";

/** @import { Format, Inspection, Measures, Options, TiertreeError } from "../module/tiertree.d.ts" */
/** @import { About, Analysis, LoadedFile, Mode, Names, Placement } from "./types.d.ts" */

/** From this many edges on, the exact ranking takes long enough to be worth a provisional one. */
const PROVISIONAL_EDGES = 500_000;
/** The fewest milliseconds between two reports on one stage. */
const REPORT_INTERVAL = 80;

/** @type {Runtime} */
let runtime;
/** @type {Session} */
let session;

let lastReport = { stage: "", at: 0 };

/** @param {string} stage @param {number} done */
function onProgress(stage, done) {
  const at = performance.now();
  if (stage === lastReport.stage && at - lastReport.at < REPORT_INTERVAL) return;
  lastReport = { stage, at };
  postMessage({ progress: { stage, done } });
}

/**
 * Does what the files call for: applies a model if there is one, fits a tree if there are labels,
 * and otherwise ranks without.
 * @param {{options: Options, names?: Names, recommended?: boolean}} project
 * @returns {Promise<Analysis>}
 */
async function analyse({ options: chosen, names, recommended }) {
  const options = { ...chosen, onProgress, brief: true };
  /** @type {Inspection | undefined} */
  let inspection;
  try {
    inspection = await session.inspect(options);
    const mode = modeFor(inspection);
    if (mode === "exact" && inspection.edges >= PROVISIONAL_EDGES) {
      const report = await session.provisional(options);
      const result = { mode, report, overview: await overview(names), provisional: true };
      postMessage({ progress: { stage: "solving", done: 0, provisional: { inspection, result } } });
    }
    const tree = recommended && mode === "fit" ? (await session.explain(options)).tree : null;
    const report = tree ?? (await session[mode](options));
    return { inspection, result: { mode, report, overview: await overview(names), recommended: !!tree } };
  } catch (error) {
    return { inspection: inspection ?? /** @type {TiertreeError} */ (error).inspection, fault: plainFault(error) };
  }
}

/** Returns the overview of the latest ranking, in the user's words. @param {Names} [names] */
async function overview(names) {
  await session.explore({ ask: "names", ...names });
  return session.explore({ ask: "overview" });
}

/** @param {Inspection} inspection @returns {Mode} */
function modeFor({ tables, edges, labels }) {
  if (tables.some((table) => table.role === "model")) return edges > 0 ? "score" : "apply";
  return labels > 0 ? "fit" : "exact";
}

/** Calls a function of the Go program. @param {string} name @param {...unknown} args */
const call = async (name, ...args) => runtime.call(await runtime.program(), name, ...args);

/** @returns {Promise<About>} */
const about = async () => ({ version: await runtime.version(), methods: await runtime.methods() });

/** @param {LoadedFile} file */
const asBytes = async ({ name, data }) => ({ name, data: new Uint8Array(await data.arrayBuffer()) });

/** @param {Uint8Array} bytes */
const asBlob = (bytes) => new Blob([/** @type {BlobPart} */ (bytes)]);

/** @param {{name: string, data: Uint8Array}} file @returns {LoadedFile} */
const asLoaded = ({ name, data }) => ({ name, data: asBlob(data) });

/** @param {LoadedFile} file */
async function openProject(file) {
  const { value, bytes } = await call("openProject", await asBytes(file));
  if (!value) return undefined;
  const files = splitFiles(value.sizes, bytes).map(asLoaded);
  return { ...value.project, files };
}

/** @param {{files: LoadedFile[]}} project */
async function saveProject({ files, ...rest }) {
  const inputs = await Promise.all(files.map(asBytes));
  const { bytes } = await call("saveProject", inputs, JSON.stringify(rest));
  return asBlob(bytes);
}

/** @param {Session} source @param {Format} format */
async function exported(source, format) {
  const text = await source.export(format);
  // Without a byte-order mark, Excel takes CSV to be in the local code page.
  const needsMark = format === "csv" && /[^\0-\x7f]/.test(text);
  return new Blob([needsMark ? "\uFEFF" : "", text]);
}

/** @param {{file: LoadedFile, options: Options, names?: Names}} request @returns {Promise<Placement>} */
async function place({ file, options, names }) {
  const newcomers = new Session(runtime, [await asBytes(file)]);
  try {
    const { notes } = await newcomers.apply({ ...options, model: await session.export("model"), brief: true });
    await newcomers.explore({ ask: "names", ...names });
    return { ...(await newcomers.explore({ ask: "placed" })), notes, csv: await exported(newcomers, "csv") };
  } finally {
    newcomers.close();
  }
}

/** The latest measures with the courses of Elo, and the options that gave them. @type {{key: string, measures: Measures} | undefined} */
let rated;

/** @param {{options: Options, part: number, followed?: number}} request */
async function eloCourses({ options, part, followed }) {
  const key = JSON.stringify(options);
  if (rated?.key !== key)
    rated = { key, measures: await session.measure({ ...options, pointsOnly: true, eloCourse: true }) };
  return pickCourses(rated.measures, part, followed);
}

/** The requests that have come so far. */
let requests = 0;

/**
 * Makes a small fit, so that the browser optimises the solver before the user's files arrive, and returns
 * its overview. It gives up as soon as another request is waiting.
 */
async function warmUp() {
  const trial = new Session(runtime, await runtime.synth({ nodes: 2000, edges: 10_000, tiers: 5, forward: 0.8 }));
  const isIdle = () => new Promise((resolve) => setTimeout(() => resolve(requests === 1)));
  if (await isIdle()) await trial.inspect();
  if (await isIdle()) await trial.fit({ brief: true });
  const result = (await isIdle()) ? await trial.explore({ ask: "overview" }) : undefined;
  trial.close();
  return result;
}

/** @type {Record<string, (argument: any) => unknown>} */
const tasks = {
  start: async () => ({ ...(await about()), trial: await warmUp() }),
  analyse: async (project) => ({ ...(await analyse(project)), about: await about() }),
  openProject,
  saveProject,
  rename: overview,
  explain: (options) => session.explain({ ...options, onProgress, brief: true }),
  place,
  eloCourses,
  fit: (options) => session.fit({ ...options, onProgress, brief: true }),
  validate: async (options) => ({ ...(await session.validate({ ...options, onProgress })), nodes: undefined }),
  measure: async (options) => packMeasures(await session.measure({ ...options, onProgress })),
  explore: (query) => session.explore(query),
  export: (format) => exported(session, format),
  synth: async (options) => (await runtime.synth(options)).map(asLoaded),
};

let queue = Promise.resolve();

/** @param {MessageEvent<{task: string, argument: unknown, wasm?: WebAssembly.Module, files?: LoadedFile[]}>} event */
self.onmessage = ({ data: { task, argument, wasm, files } }) => {
  requests++;
  queue = queue.then(async () => {
    try {
      if (wasm) runtime = new Runtime(wasm);
      if (files) {
        session?.close();
        rated = undefined;
        session = new Session(runtime, await Promise.all(files.map(asBytes)));
      }
      postMessage({ value: await tasks[task](argument) });
    } catch (error) {
      postMessage({ fault: plainFault(error) });
    }
  });
};
