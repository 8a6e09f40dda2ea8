// Turns objects into the typed columns that wasm/frame.go reads. What the values mean is decided in Go.
import { fault } from "./fault.js";

/** @import { Data } from "./tiertree.d.ts" */
/** @typedef {{name: string, kinds: Uint8Array, numbers: Uint8Array, dictionary: string}} EncodedColumn */
/** @typedef {{rows: number, columns: EncodedColumn[]}} Frame */

// What the number in a cell stands for; 0 is missing.
const NUMBER = 1;
const DATE = 2;
const ENTRY = 3;

/** As Go's limit on the cells of nodes; checked here too, before there is an array for each key. */
const MAX_CELLS = 200_000_000;

/** @param {unknown} input @returns {input is Data} */
export const isData = (input) => isObject(input) && ["edges", "links", "nodes"].some((key) => key in input);

/** The rows of some data. They are taken once, since an iterator can give them only once. */
export class Rows {
  /** @type {object[]} */
  #edges;
  /** @type {object[]} */
  #nodes;
  /** Whether some edge holds a node in place of its id, so that the frames depend on the key of the ids. */
  holdNodes = false;

  /** @param {Data} data */
  constructor({ edges, links, nodes }) {
    if (edges && links && edges !== links)
      throw fault("bad-option", "the data has both edges and links; give only one");
    this.#edges = listOf("edges", edges ?? links);
    this.#nodes = listOf("nodes", nodes);
  }

  /** @param {string} idKey @returns {{edges: Frame, nodes: Frame}} */
  frames(idKey) {
    /** d3-force replaces the ends of a link by its nodes. @param {unknown} value */
    const idIfNode = (value) => {
      if (!isObject(value) || isDate(value) || isList(value)) return value;
      this.holdNodes = true;
      return Reflect.get(value, idKey) ?? value;
    };
    return { edges: frameOf("edges", this.#edges, idIfNode), nodes: frameOf("nodes", this.#nodes, (value) => value) };
  }
}

/** @param {unknown} value @returns {value is object} */
const isObject = (value) => typeof value === "object" && value !== null;

/** Unlike instanceof, this knows a date from another frame of a page. @param {unknown} value */
const isDate = (value) => isObject(value) && Object.prototype.toString.call(value) === "[object Date]";

/** @param {unknown} value @returns {value is Iterable<unknown>} */
const isList = (value) => isObject(value) && Symbol.iterator in value && !(value instanceof Map);

/** @param {string} table @param {Iterable<object> | undefined} rows */
function listOf(table, rows) {
  if (rows === undefined || rows === null) return [];
  if (!isList(rows)) throw fault("bad-option", `the ${table} must be an array, or another iterable, of objects`);
  return Array.from(rows);
}

/** @param {string} table @param {object[]} rows @param {(value: unknown) => unknown} resolve @returns {Frame} */
function frameOf(table, rows, resolve) {
  /** @type {Map<string, Column>} */
  const columns = new Map();
  for (const [at, row] of rows.entries()) {
    if (!isObject(row)) {
      throw fault("bad-value", `${table}, line ${at + 1}: the row is no object`, { file: table, line: at + 1 });
    }
    for (const key of Object.keys(row)) {
      let column = columns.get(key);
      if (!column) {
        if ((columns.size + 1) * rows.length > MAX_CELLS) {
          throw fault("too-large", `${table}: there are more cells than the limit of ${MAX_CELLS}`, { file: table });
        }
        column = new Column(rows.length);
        columns.set(key, column);
      }
      column.set(at, resolve(Reflect.get(row, key)));
    }
  }
  return { rows: rows.length, columns: Array.from(columns, ([name, column]) => column.encoded(name)) };
}

/** A kind and a number for each row. Any value but a number or a date is an entry in a dictionary. */
class Column {
  #kinds;
  #numbers;
  /** The place of each entry. @type {Map<unknown, number>} */
  #places = new Map();

  /** @param {number} rows */
  constructor(rows) {
    this.#kinds = new Uint8Array(rows);
    this.#numbers = new Float64Array(rows);
  }

  /** @param {number} row @param {unknown} value */
  set(row, value) {
    if (value === undefined || value === null) return;
    if (typeof value === "number" || isDate(value)) {
      this.#numbers[row] = Number(value);
      this.#kinds[row] = isDate(value) && !Number.isNaN(this.#numbers[row]) ? DATE : NUMBER;
      return;
    }
    let place = this.#places.get(value);
    if (place === undefined) {
      place = this.#places.size;
      this.#places.set(value, place);
    }
    this.#kinds[row] = ENTRY;
    this.#numbers[row] = place;
  }

  /** @param {string} name @returns {EncodedColumn} */
  encoded(name) {
    const entries = Array.from(this.#places.keys(), (value) =>
      isList(value) ? `[${Array.from(value, asJSON)}]` : asJSON(value),
    );
    return { name, kinds: this.#kinds, numbers: new Uint8Array(this.#numbers.buffer), dictionary: `[${entries}]` };
  }
}

/** Anything but a plain value becomes an empty object, which Go refuses only if its column is used. @param {unknown} value */
function asJSON(value) {
  if (typeof value === "bigint") return String(value);
  const isPlain = !isObject(value) && typeof value !== "function" && typeof value !== "symbol";
  return isPlain ? JSON.stringify(value ?? null) : "{}";
}
