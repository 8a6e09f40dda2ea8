// A set of files, or data from memory, inside the Go program, and the translation of options for it.
import { fault } from "./fault.js";
import { isData, Rows } from "./frame.js";

/** @import { Program, Runtime } from "./runtime.js" */
/** @import * as Api from "./tiertree.d.ts" */
/** @typedef {Api.Options & {brief?: boolean}} Options */

/** As core.MaxFileSize; checked here too, before a larger file is copied in. */
export const MAX_FILE_SIZE = 2 ** 30;

/** @param {string} name */
export const tooLarge = (name) =>
  fault("too-large", `${name}: the file holds more than the limit of 1024 MiB`, { file: name });

/** @implements {Api.Session} */
export class Session {
  #runtime;
  /** @type {Api.Input | Rows} */
  #input;
  /** The key of the nodes' ids, by which an edge that holds a node finds its id. */
  #idKey = "id";
  /** The input inside the program. A program that was started afresh needs it again. @type {{program: Program, handle: number} | undefined} */
  #open;

  /**
   * @param {Runtime} runtime
   * @param {Api.Input} input
   */
  constructor(runtime, input) {
    this.#runtime = runtime;
    this.#input = input;
  }

  /** @param {Options} [options] @returns {Promise<Api.Finding>} */
  async explain(options) {
    const { value, bytes } = await this.#ask("explain", options);
    if (value.tree) addRanks(value.tree, bytes);
    return value;
  }

  /** @param {Options} [options] @returns {Promise<Api.FitReport>} */
  fit(options) {
    return this.#rank("fit", options);
  }

  /** @param {Options} [options] @returns {Promise<Api.Report>} */
  exact(options) {
    return this.#rank("exact", options);
  }

  /** @param {Options} [options] @returns {Promise<Api.Report>} */
  provisional(options) {
    return this.#rank("provisional", options);
  }

  /** @param {Options} [options] @returns {Promise<Api.Report>} */
  score(options) {
    return this.#rank("score", options);
  }

  /** @param {Options} [options] @returns {Promise<Api.Report>} */
  apply(options) {
    return this.#rank("apply", options);
  }

  /** @param {Options} [options] @returns {Promise<Api.Inspection>} */
  async inspect(options) {
    return (await this.#ask("inspect", options)).value;
  }

  /** @param {Options} [options] @returns {Promise<Api.Validation>} */
  async validate(options) {
    return (await this.#ask("validate", options)).value;
  }

  /** @param {Options} [options] @returns {Promise<Api.Measures>} */
  async measure(options) {
    return (await this.#ask("measure", options)).value;
  }

  /** @param {"text" | "csv"} format */
  async exportMeasures(format) {
    return new TextDecoder().decode((await this.#call("exportMeasures", [String(format)])).bytes);
  }

  /** @param {Api.Format} format */
  async export(format) {
    return new TextDecoder().decode((await this.#call("export", [String(format)])).bytes);
  }

  /**
   * Asks one of the page's questions about the latest ranking. Not part of the API.
   * @param {object} query
   */
  async explore(query) {
    return (await this.#call("explore", [JSON.stringify(query)])).value;
  }

  close() {
    const open = this.#open;
    if (open && !open.program.go.exited) this.#runtime.call(open.program, "close", open.handle);
    this.#open = undefined;
  }

  /** @param {string} name @param {Options} [options] */
  async #rank(name, options) {
    const { value, bytes } = await this.#ask(name, options);
    addRanks(value, bytes);
    return value;
  }

  /** @param {string} name @param {Options} [options] */
  #ask(name, options) {
    return this.#call(name, encodeOptions(options), String(options?.id ?? "") || "id");
  }

  /** @param {string} name @param {unknown[]} args */
  async #call(name, args, idKey = this.#idKey) {
    const program = await this.#runtime.program();
    if (idKey !== this.#idKey && this.#input instanceof Rows && this.#input.holdNodes) this.close();
    this.#idKey = idKey;
    if (this.#open?.program !== program) {
      this.#open = { program, handle: this.#runtime.call(program, "open", this.#encodeInput()).value };
    }
    return this.#runtime.call(program, name, this.#open.handle, ...args);
  }

  #encodeInput() {
    if (Array.isArray(this.#input)) return this.#input.map(encodeFile);
    if (isData(this.#input)) this.#input = new Rows(this.#input);
    if (this.#input instanceof Rows) return this.#input.frames(this.#idKey);
    throw fault("bad-option", "the input must be a list of files, each { name, data }, or else { edges, nodes }");
  }
}

/** Gives a report the ranks that came beside it. @param {Api.Report} report @param {Uint8Array} bytes */
function addRanks(report, bytes) {
  const tiers = new Int32Array(bytes.buffer);
  report.ranks = new Array(tiers.length); // a plain array, so that a report survives JSON.stringify
  for (let i = 0; i < tiers.length; i++) report.ranks[i] = tiers[i];
}

/** @param {Api.InputFile} file */
function encodeFile(file) {
  const name = String(file?.name ?? "");
  let data = file?.data;
  if (typeof data === "string") data = new TextEncoder().encode(data);
  if (data instanceof ArrayBuffer) data = new Uint8Array(data);
  if (!ArrayBuffer.isView(data)) {
    const hint = file?.data === undefined ? "; rows that are objects go in { edges, nodes }" : "";
    throw fault("bad-option", `${name || "a file"} needs its data as a string or a Uint8Array${hint}`, { file: name });
  }
  if (data.byteLength > MAX_FILE_SIZE) throw tooLarge(name);
  return { name, data: new Uint8Array(data.buffer, data.byteOffset, data.byteLength) };
}

/**
 * @param {Options} [options]
 * @returns {[string, object]} the options as JSON, and those that JSON cannot carry
 */
function encodeOptions(options) {
  const { model, ranks, onProgress, brief, ...plain } = options ?? {};
  for (const key of /** @type {const} */ (["source", "target", "weight", "id", "network"])) {
    if (typeof plain[key] === "number") plain[key] = String(plain[key]);
  }
  if (typeof plain.labels === "string") plain.labels = plain.labels.split(",");
  if (typeof plain.where === "string") plain.where = [plain.where];
  if (Array.isArray(plain.labels)) plain.labels = plain.labels.map(String);
  const extra = {
    brief,
    ranks: ranks && encodeFile(ranks),
    model: model === undefined || model === null ? undefined : encodeFile(modelFile(model)),
    onProgress: onProgress && isolated(onProgress),
  };
  return [JSON.stringify(plain), extra];
}

/** @param {Api.Model | string | Api.InputFile} model */
function modelFile(model) {
  if (typeof model === "object" && "data" in model) return model;
  return { name: "model", data: typeof model === "string" ? model : JSON.stringify(model) };
}

/**
 * An exception must not unwind through Go, so it is only logged.
 * @param {(stage: string, done: number) => void} report @returns {typeof report}
 */
function isolated(report) {
  return (stage, done) => {
    try {
      report(stage, done);
    } catch (error) {
      console.error(error);
    }
  };
}
