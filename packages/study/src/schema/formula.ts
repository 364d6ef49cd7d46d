import { quote } from "@regretlab/base";
import {
  checkFormula,
  evaluateFormula,
  type Formula,
  FormulaError,
  foldConstants,
  namesIn,
  nodesOf,
  parseFormula,
  type Scope,
  type Values,
} from "@regretlab/simulation";
import type { Fail } from "../yaml/document.ts";
import { normalizeFormula } from "../yaml/normalize.ts";
import type { KeyPath } from "../yaml/yaml.ts";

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
  check(values: Values): void {
    const m = Number(values.get("m"));
    const used = [m];
    for (const name of this.names) used.push(values.get(name) ?? 0);
    if (this.checked.some((before) => before.every((value, at) => value === used[at]))) return;
    this.checked = [used, ...this.checked.slice(0, 1)];
    for (const node of nodesOf(this.guard(values, () => foldConstants(this.formula, values)))) {
      if (node.kind !== "call" || node.name !== "[k]") continue;
      const [list, position] = node.args;
      if (list.kind !== "name" || position.kind !== "value") continue;
      const i = Number(position.value);
      if (Number.isInteger(i) && i >= 1 && i <= m) continue;
      this.fail(values, `there is no ${list.name}[${i}]: the resources count from 1 to ${m}`);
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

export const usesName = (formulas: readonly StudyFormula[], name: string): boolean =>
  formulas.some(({ names }) => names.has(name));

const FORMULA_WORDS = ["j", "t", "i", "a", "pi", "this"];

/** Refuses a name that formulas could not use, or that is `taken`. */
export function checkName(name: string, taken: readonly string[], path: KeyPath, fail: Fail): void {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) {
    fail(path, 'a name starts with a letter, and has only letters, digits and "_"');
  }
  if (FORMULA_WORDS.includes(name) || taken.includes(name)) {
    fail(path, `the name ${quote(name)} already has a meaning; choose another`);
  }
}
