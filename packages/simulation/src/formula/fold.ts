import { operation } from "./operations.ts";
import { type Formula, FormulaError, type Value } from "./syntax.ts";

export type Values = ReadonlyMap<string, number>;
/** Values that may also be vectors or matrices. */
export type Constants = ReadonlyMap<string, Value>;

/**
 * Constant folding: works out the parts of a checked formula that depend on `values` alone. It
 * throws if one has no meaning, such as a draw with impossible parameters.
 */
export function foldConstants(formula: Formula, values: Constants): Formula {
  if (formula.kind === "value") return formula;
  if (formula.kind === "name") {
    const value = values.get(formula.name);
    return value === undefined ? formula : { kind: "value", value };
  }
  const { name, draw } = formula;
  if (name === "if") {
    const test = foldConstants(formula.args[0], values);
    const [, yes, no] = formula.args;
    if (test.kind !== "value")
      return { ...formula, args: [test, foldConstants(yes, values), foldConstants(no, values)] };
    return Number.isNaN(test.value) ? test : foldConstants(test.value ? yes : no, values);
  }
  const args = formula.args.map((arg) => foldConstants(arg, values));
  const known = args.flatMap((arg) => (arg.kind === "value" ? [arg.value] : []));
  if (known.length < args.length) return pickEarly({ ...formula, args });
  const apply = operation(name).apply as (...args: Value[]) => Value;
  if (draw === undefined) return { kind: "value", value: apply(...known) };
  apply(0.5, ...known);
  return { ...formula, args };
}

/** A known position picks its entry even from a list of draws, and must be in the list. */
function pickEarly(formula: Formula): Formula {
  if (formula.kind !== "call" || formula.name !== "[k]") return formula;
  const [list, position] = formula.args;
  if (list.kind !== "call" || list.name !== "[]" || position.kind !== "value") return formula;
  const pick = operation("[k]").apply as (list: unknown, position: Value) => unknown;
  return pick(list.args, position.value) as Formula;
}

/** The value of a checked formula without draws. */
export function evaluateFormula(formula: Formula, values: Constants): number {
  const folded = foldConstants(formula, values);
  const value = folded.kind === "value" ? Number(folded.value) : Number.NaN;
  if (!Number.isFinite(value)) throw new FormulaError(`it gives ${value}`);
  return value;
}
