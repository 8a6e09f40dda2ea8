// Runs the Go program of wasm/main.go, and starts it afresh if it dies.
import { newGo } from "go-runtime";
import { fault } from "./fault.js";

/** @import { Go } from "go-runtime" */
/** @import { MethodInfo, SynthOptions } from "./tiertree.d.ts" */
/** @typedef {Record<string, (...args: unknown[]) => {json?: string, bytes?: Uint8Array, error?: string}>} Exports */
/** @typedef {{go: Go, exports: Exports}} Program */

/**
 * Go gets so many pages of 64 KiB at the start, which is about what it uses before it first collects. It would
 * take them 4 MiB at a time, and each growth can make the host collect its own garbage. A page costs
 * nothing until it is touched.
 */
const FIRST_PAGES = 2048;

/**
 * Returns a global object for Go alone. It reads through to the host's, and keeps what is written to it.
 * The host's fs, path and process could be anything, so they are hidden, and Go's loader supplies its own.
 * @returns {object}
 */
function privateGlobals() {
  const written = { fs: undefined, path: undefined, process: undefined };
  return new Proxy(written, { get: (_, name) => Reflect.get(name in written ? written : globalThis, name) });
}

export class Runtime {
  /** @type {WebAssembly.Module} */
  #module;
  /** @type {Promise<Program> | undefined} */
  #program;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /** @param {ArrayBuffer | Uint8Array} wasm */
  static async start(wasm) {
    const runtime = new Runtime(await WebAssembly.compile(/** @type {BufferSource} */ (wasm)));
    await runtime.program();
    return runtime;
  }

  /** @returns {Promise<Program>} the running program */
  program() {
    this.#program ??= this.#launch();
    return this.#program;
  }

  /** @returns {Promise<Program>} */
  async #launch() {
    const globals = privateGlobals();
    const go = newGo(globals);
    go.exit = () => {};
    const instance = await WebAssembly.instantiate(this.#module, go.importObject);
    /** @type {WebAssembly.Memory} */ (instance.exports.mem).grow(FIRST_PAGES);
    void go.run(instance); // returns once main has set tiertree, and settles only if Go dies
    return { go, exports: Reflect.get(globals, "tiertree") };
  }

  /**
   * @param {Program} program
   * @param {string} name
   * @param {...unknown} args
   * @returns {{value: any, bytes: Uint8Array}}
   */
  call(program, name, ...args) {
    let reply;
    try {
      reply = program.exports[name](...args);
    } catch {
      program.go.exited = true; // a trap leaves it in no known state
    }
    if (!reply || program.go.exited) {
      this.#program = undefined;
      for (const timer of program.go._scheduledTimeouts.values()) clearTimeout(timer); // each would throw
      throw fault("crashed", "The solver stopped, most likely because it ran out of memory.");
    }
    const value = reply.json ? JSON.parse(reply.json) : undefined;
    if (reply.error) {
      const { code, text, message: _, ...place } = JSON.parse(reply.error);
      throw fault(code, text, name === "inspect" && value ? { ...place, inspection: value } : place);
    }
    return { value, bytes: reply.bytes ?? new Uint8Array() };
  }

  /** @returns {Promise<string>} */
  async version() {
    return this.call(await this.program(), "version").value;
  }

  /** @returns {Promise<MethodInfo[]>} */
  async methods() {
    return this.call(await this.program(), "methods").value;
  }

  /** @param {SynthOptions} options */
  async synth(options) {
    const { value, bytes } = this.call(await this.program(), "synth", JSON.stringify(options ?? {}));
    return splitFiles(value, bytes).map(({ name, data }) => ({ name, data: data.slice() }));
  }
}

/**
 * Go returns several files as one run of bytes, with their names and sizes. The parts share its memory.
 * @param {[name: string, size: number][]} sizes @param {Uint8Array} bytes
 */
export function splitFiles(sizes, bytes) {
  let end = 0;
  return sizes.map(([name, size]) => {
    end += size;
    return { name, data: bytes.subarray(end - size, end) };
  });
}
