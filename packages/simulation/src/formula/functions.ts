import pow from "@stdlib/math-base-special-pow";
import { exp, log } from "../math/exp-log.ts";
import { cos, sin } from "../math/sin-cos.ts";
import { FormulaError, ShapeError, type Value } from "./syntax.ts";

export interface Operation {
  /** The check of a formula guarantees the types of the arguments. */
  readonly apply: (...args: never[]) => Value;
  /** The names of the arguments. A name in square brackets stands for a list. */
  readonly parameters: readonly string[];
  /** Specialises a draw to constant, checked parameters. It is faster, and gives the same bits. */
  readonly fixed?: (...parameters: never[]) => (u: number) => number;
}

const unary = (apply: (x: number) => number): Operation => ({ apply, parameters: ["x"] });
const binary = (apply: (x: number, y: number) => number): Operation => ({
  apply,
  parameters: ["x", "y"],
});

/** A NaN passes through comparisons and tests, so that it cannot hide in them. */
function truth(holds: boolean, x: number, y: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return Number.NaN;
  return holds ? 1 : 0;
}

function entry(list: readonly Value[], position: number): Value {
  const value = list[position - 1];
  if (value !== undefined && Number.isInteger(position)) return value;
  throw new ShapeError(`a list of ${list.length} has no entry ${position} (lists count from 1)`);
}

function clamp(x: number, low: number, high: number): number {
  if (low > high) throw new FormulaError(`clamp needs low ≤ high, not ${low} and ${high}`);
  return Math.min(high, Math.max(low, x));
}

function remainder(x: number, y: number): number {
  const rest = x % y;
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
}

function sum(list: ArrayLike<number>): number {
  let total = list[0];
  for (let k = 1; k < list.length; k++) total += list[k];
  return total;
}

function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  if (x.length !== y.length) {
    throw new ShapeError(`dot needs lists of one length, not ${x.length} and ${y.length}`);
  }
  let total = 0;
  for (let k = 0; k < x.length; k++) total += x[k] * y[k];
  return total;
}

function min(list: ArrayLike<number>): number {
  let least = list[0];
  for (let k = 1; k < list.length; k++) least = Math.min(least, list[k]);
  return least;
}

function max(list: ArrayLike<number>): number {
  let most = list[0];
  for (let k = 1; k < list.length; k++) most = Math.max(most, list[k]);
  return most;
}

/** The operators, by the names that the parser gives them. No formula can call these by name. */
export const OPERATORS: ReadonlyMap<string, Operation> = new Map([
  ["+", binary((x, y) => x + y)],
  ["-", binary((x, y) => x - y)],
  ["*", binary((x, y) => x * y)],
  ["/", binary((x, y) => x / y)],
  ["%", binary(remainder)],
  // The built-in power differs in its last bit between versions of Node.
  ["^", binary(pow)],
  ["<", binary((x, y) => truth(x < y, x, y))],
  ["<=", binary((x, y) => truth(x <= y, x, y))],
  [">", binary((x, y) => truth(x > y, x, y))],
  [">=", binary((x, y) => truth(x >= y, x, y))],
  ["==", binary((x, y) => truth(x === y, x, y))],
  ["!=", binary((x, y) => truth(x !== y, x, y))],
  ["!", unary((x) => truth(x === 0, x, x))],
  ["(-)", unary((x) => -x)],
  ["[]", { apply: (...entries: Value[]) => entries, parameters: [] }],
  ["[k]", { apply: entry, parameters: ["[list]", "position"] }],
]);

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map([
  ["abs", unary(Math.abs)],
  ["floor", unary(Math.floor)],
  ["ceil", unary(Math.ceil)],
  ["round", unary((x) => Math.sign(x) * Math.round(Math.abs(x)))],
  ["sqrt", unary(Math.sqrt)],
  ["exp", unary(exp)],
  ["log", unary(log)],
  ["sin", unary(sin)],
  ["cos", unary(cos)],
  ["clamp", { apply: clamp, parameters: ["x", "low", "high"] }],
  ["sum", { apply: sum, parameters: ["[values]"] }],
  ["dot", { apply: dot, parameters: ["[x]", "[y]"] }],
  ["min", { apply: min, parameters: ["[values]"] }],
  ["max", { apply: max, parameters: ["[values]"] }],
]);

/** Functions that do not evaluate all their arguments, with their parameters. */
export const SPECIAL_FORMS: ReadonlyMap<string, readonly string[]> = new Map([
  ["if", ["test", "a", "b"]],
  ["previous", ["name", "start"]],
]);
