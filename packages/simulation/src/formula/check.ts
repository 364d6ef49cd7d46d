import { suggest } from "@regretlab/base";
import { OPERATORS, SPECIAL_FORMS } from "./functions.ts";
import { operation } from "./operations.ts";
import { type Call, type Formula, FormulaError } from "./syntax.ts";

/** The names that a formula may use, which depend on the key that it is written under. */
export interface Scope {
  /** `a` is a list, and any other name is a number unless `ranks` has it. */
  readonly names: ReadonlySet<string>;
  /** 1 for a vector of the instance, and 2 for a matrix. */
  readonly ranks?: ReadonlyMap<string, number>;
  /** All the `let` names. Given only in formulas that may draw. */
  readonly lets?: ReadonlySet<string>;
}

const WHERE_KNOWN: ReadonlyMap<string, string> = new Map([
  ["i", "numbers the resources only in capacity and consumption; in a reward write a[1] or sum(a)"],
  ["a", "is the order's consumption, known only in reward"],
  ["j", "is known only in let, consumption and reward"],
  ["t", "is known only in let, consumption, reward and arrivals"],
  ["m", "is not known before the number of resources"],
]);

/** Throws unless the formula gives one number and uses only what its scope holds. */
export function checkFormula(formula: Formula, scope: Scope): void {
  if (rank(formula, scope) > 0) {
    throw new FormulaError("it gives a list, not a number; pick an entry, as in [1, 2, 3][i]");
  }
}

/** 0 for a number, 1 for a list of numbers, 2 for a list of lists, … */
function rank(formula: Formula, scope: Scope): number {
  if (formula.kind === "value") return 0;
  if (formula.kind === "call") return callRank(formula, scope);
  const { name } = formula;
  if (scope.names.has(name)) return name === "a" ? 1 : (scope.ranks?.get(name) ?? 0);
  if (scope.lets?.has(name)) {
    throw new FormulaError(
      `"${name}" is not drawn yet: move it up in let, or use previous(${name}, start)`,
    );
  }
  const where = WHERE_KNOWN.get(name);
  if (where) throw new FormulaError(`"${name}" ${where}`);
  throw new FormulaError(`unknown name "${name}".${suggest(name, [...scope.names, "pi"])}`);
}

function callRank({ name, args, draw }: Call, scope: Scope): number {
  if ((draw !== undefined || name === "previous") && !scope.lets) {
    const where = draw === undefined ? "" : "instance, ";
    throw new FormulaError(`${name}() may be used only in ${where}let, consumption and reward`);
  }
  if (name === "[]") {
    const ranks = new Set(args.map((entry) => rank(entry, scope)));
    if (ranks.size > 1) throw new FormulaError("a list mixes numbers and lists");
    return 1 + Math.max(...ranks);
  }
  const parameters = SPECIAL_FORMS.get(name) ?? operation(name).parameters;
  const usage = OPERATORS.has(name) ? `"${name}"` : `${name}(${parameters.join(", ")})`;
  if (args.length !== parameters.length) {
    throw new FormulaError(`${usage} takes ${parameters.length}, not ${args.length} arguments`);
  }
  if (name === "previous") return previousRank(args, scope);
  const ranks = args.map((arg) => rank(arg, scope));
  if (name === "[k]") {
    if (ranks[0] === 0 || ranks[1] > 0) throw new FormulaError("[…] picks by number from a list");
    return ranks[0] - 1;
  }
  parameters.forEach((parameter, at) => {
    const wanted = parameter.startsWith("[") ? 1 : 0;
    if (ranks[at] === wanted) return;
    throw new FormulaError(
      `${usage} needs ${wanted ? "a list of numbers" : "numbers, not a list"}`,
    );
  });
  return 0;
}

function previousRank([target, start]: readonly Formula[], scope: Scope): number {
  if (target.kind !== "name" || !scope.lets?.has(target.name)) {
    const hint = target.kind === "name" ? suggest(target.name, scope.lets ?? []) : "";
    throw new FormulaError(`previous(name, start) needs a name from let.${hint}`);
  }
  if (rank(start, scope) > 0) throw new FormulaError("previous(name, start) starts from a number");
  return 0;
}
