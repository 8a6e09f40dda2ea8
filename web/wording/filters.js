// The filters in words.

/** @import { Note, Options } from "../module/tiertree.d.ts" */

/** Each operator as a verb, and as it follows "those with". @type {Record<string, [string, string]>} */
const OPERATORS = {
  "=": ["is", "equal to"],
  "!=": ["is not", "other than"],
  ">=": ["≥", "at least"],
  "<=": ["≤", "at most"],
  ">": [">", "above"],
  "<": ["<", "below"],
};

/** Returns the filters as a list, as the options may have a single one. @param {Options} options */
export const conditionsOf = ({ where = [] }) => [where].flat();

/** @param {string} condition */
function parsed(condition) {
  const [, column = "", operator = "", value = ""] = /^(.+?)(!=|<=|>=|==|=|<|>)(.*)$/s.exec(condition) ?? [];
  return { column: column.trim(), operator: operator === "==" ? "=" : operator, value: value.trim() };
}

/** Whether some filter tests a column. @param {Options} options @param {string} name */
export const filtersBy = (options, name) =>
  conditionsOf(options).some((condition) => parsed(condition).column === name);

/** @param {string} value one, or several as in "a|b" @param {(text: string) => string} quote */
const alternatives = (value, quote) =>
  value
    .split("|")
    .map((one) => (one.trim() ? quote(one.trim()) : "empty"))
    .join(" or ");

/** Puts a filter such as "kind=bite|chase" into words. @param {string} condition */
export function conditionInWords(condition) {
  const { column, operator, value } = parsed(condition);
  return operator ? `${column} ${OPERATORS[operator][0]} ${alternatives(value, String)}` : condition;
}

/** Returns a note's message. That on the selection has the filters as the command takes them. @param {Note} note @param {Options} options */
export function withFiltersInWords({ code, message }, options) {
  if (code !== "selection") return message;
  const quote = (/** @type {string} */ text) => `“${text}”`;
  const filters = conditionsOf(options).map(parsed);
  // The longest go first, since "age>1" also stands within "age>10".
  filters.sort((a, b) => b.column.length + b.value.length - a.column.length - a.value.length);
  return filters.reduce(
    (text, { column, operator, value }) =>
      text.replace(
        ` ${column}${operator}${value}`,
        () => ` ${quote(column)} ${OPERATORS[operator][1]} ${alternatives(value, quote)}`,
      ),
    message,
  );
}
