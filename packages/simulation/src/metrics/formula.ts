import { Emitter } from "../formula/emit.ts";
import { foldConstants, type Values } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { FormulaError, namesIn } from "../formula/syntax.ts";

/** Gives a metric's value in each of some replications. */
export type Column = (metric: string) => Float64Array;

/**
 * Compiles a checked formula over metrics and a cell's `values`. It gives NaN for a replication in
 * which a metric that it needs has no value, or in which the formula has no meaning.
 */
export function compileMetric(
  text: string,
  values: Values,
): (column: Column, count: number) => Float64Array {
  const formula = foldConstants(parseFormula(text), values);
  const names = [...namesIn(formula)];
  const emitter = new Emitter();
  for (const [at, name] of names.entries()) emitter.variables.set(name, `columns[${at}][k]`);
  const source = `let test = 0; return ${emitter.expression(formula)};`;
  const evaluate = emitter.compile("columns, k", source) as (
    columns: readonly Float64Array[],
    k: number,
  ) => number;
  return (column, count) => {
    const columns = names.map(column);
    return new Float64Array(count).map((_, k) => {
      try {
        return evaluate(columns, k);
      } catch (error) {
        if (error instanceof FormulaError) return Number.NaN;
        throw error;
      }
    });
  };
}
