import { parseFormula } from "./formula/parse.ts";
import { canonical } from "./formula/syntax.ts";

/** The checked formulas that draw one path. */
export interface PathFormulas {
  readonly let: readonly (readonly [name: string, formula: string])[];
  /** One for all resources, or one for each. */
  readonly consumption: string | readonly string[];
  readonly reward: string;
}

/** A cell's model as plain data: all that a thread needs to draw from it. */
export interface Model {
  readonly n: number;
  readonly capacity: readonly number[];
  /** The grid values that the formulas use, apart from n and m. */
  readonly values: Readonly<Record<string, number>>;
  readonly orders: PathFormulas;
  /** Absent where the sample is drawn as the orders are. */
  readonly sample?: PathFormulas;
}

/** Text that is equal for two models if they differ at most in how they are written. */
export function modelIdentity({ n, capacity, values, orders, sample }: Model): string {
  const plain = (text: string): string => canonical(parseFormula(text));
  const paths = (sample ? [orders, sample] : [orders]).map((path) => [
    path.let.map(([name, text]) => [name, plain(text)]),
    [path.consumption].flat().map(plain),
    plain(path.reward),
  ]);
  const names = Object.keys(values).sort();
  return JSON.stringify([n, capacity, names.map((name) => [name, values[name]]), paths]);
}
