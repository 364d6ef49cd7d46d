import { DRAWS } from "./distributions.ts";
import { FUNCTIONS, OPERATORS, type Operation } from "./functions.ts";
import { FormulaError } from "./syntax.ts";

/** The only way from a name in a formula to code that runs. */
export function operation(name: string): Operation {
  const found = OPERATORS.get(name) ?? FUNCTIONS.get(name) ?? DRAWS.get(name);
  if (!found) throw new FormulaError(`unknown function "${name}"`);
  return found;
}
