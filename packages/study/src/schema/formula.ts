import { quote } from "@regretlab/base";
import {
  checkFormula,
  evaluateFormula,
  type Formula,
  FormulaError,
  foldConstants,
  NAME,
  namesIn,
  nodesOf,
  parseFormula,
  type Scope,
  type Values,
} from "@regretlab/simulation";
import type { Fail } from "../yaml/document.ts";
import { normalizeFormula } from "../yaml/normalize.ts";
import type { KeyPath } from "../yaml/yaml.ts";

/** The sizes of each of the instance's parameters: none for a value, one for a vector, two for a matrix. */
export type Sizes = ReadonlyMap<string, readonly number[]>;

/** A checked formula of the study file, which knows its key there for messages. */
export class StudyFormula {
  readonly text: string;
  readonly names: ReadonlySet<string>;
  private readonly formula: Formula;
  /** The last values that it was checked with. Neighbouring cells mostly repeat them. */
  private checked: number[][] = [];
  private readonly failHere: (cause: string) => never;

  constructor(written: number | string, path: KeyPath, scope: Scope, fail: Fail) {
    // A study may have given the letter a meaning of its own.
    const pi = scope.names.has("π") || scope.lets?.has("π") ? "π" : "pi";
    this.text = normalizeFormula(String(written)).replace(/\p{L}[\p{L}\d_]*/gu, (name) =>
      name === "π" ? pi : name,
    );
    this.failHere = (cause) => fail(path, cause);
    try {
      this.formula = parseFormula(this.text);
      checkFormula(this.formula, scope);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      this.failHere(`in ${quote(this.text)}: ${error.message}`);
    }
    this.names = namesIn(this.formula);
  }

  value(values: Values): number {
    // Adding 0 turns −0 into 0.
    return this.guard(values, () => evaluateFormula(this.formula, values)) + 0;
  }

  /** Like `value`, but it removes the rounding error from a whole number, as in 0.29 * 100. */
  count(values: Values): number {
    const value = this.value(values);
    const whole = Math.round(value);
    return Math.abs(value - whole) <= 1e-12 * Math.abs(whole) ? whole : value;
  }

  /** Refuses what cannot work with these values, such as a draw with impossible parameters. */
  check(values: Values, sizes: Sizes = new Map()): void {
    const m = Number(values.get("m"));
    const used = [m];
    for (const name of this.names) used.push(...(sizes.get(name) ?? [values.get(name) ?? 0]));
    if (this.checked.some((before) => before.every((value, at) => value === used[at]))) return;
    this.checked = [used, ...this.checked.slice(0, 1)];
    for (const node of nodesOf(this.guard(values, () => foldConstants(this.formula, values)))) {
      const fault = findBadIndex(node, sizes, m);
      if (fault) this.fail(values, fault);
    }
  }

  fail(values: Values, cause: string): never {
    const used = [...values].filter(([name]) => this.names.has(name));
    const where = used.map(([name, value]) => `${name} = ${value}`).join(", ");
    return this.failHere(where ? `${cause} (${quote(this.text)} with ${where})` : cause);
  }

  private guard<T>(values: Values, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      return this.fail(values, error.message);
    }
  }
}

/** Describes a constant index that lies outside `a`, or outside a vector or matrix of the instance. */
function findBadIndex(node: Formula, sizes: Sizes, m: number): string | undefined {
  if (node.kind !== "call" || node.name !== "[k]") return undefined;
  const [list, position] = node.args;
  const isColumn = list.kind === "call" && list.name === "[k]";
  const whole = isColumn ? list.args[0] : list;
  if (whole.kind !== "name" || position.kind !== "value") return undefined;
  const [index, own] = [Number(position.value), sizes.get(whole.name) ?? [m]];
  const size = own[Number(isColumn)];
  if (Number.isInteger(index) && index >= 1 && index <= size) return undefined;
  const place = own.length === 1 ? index : isColumn ? `…, ${index}` : `${index}, …`;
  const parts = own.length === 1 ? "entries" : isColumn ? "columns" : "rows";
  const counted = whole.name === "a" ? "the resources" : `its ${parts}`;
  return `there is no ${whole.name}[${place}]: ${counted} count from 1 to ${size}`;
}

export const usesName = (formulas: readonly StudyFormula[], name: string): boolean =>
  formulas.some(({ names }) => names.has(name));

const FORMULA_WORDS = ["j", "t", "i", "a", "pi", "this"];

/** Refuses a name that formulas could not use, or that is `taken`. */
export function checkName(name: string, taken: readonly string[], path: KeyPath, fail: Fail): void {
  if (!NAME.test(name)) {
    fail(path, 'a name starts with a letter, and has only letters, digits and "_"');
  }
  if (FORMULA_WORDS.includes(name) || taken.includes(name)) {
    fail(path, `the name ${quote(name)} already has a meaning; choose another`);
  }
}
