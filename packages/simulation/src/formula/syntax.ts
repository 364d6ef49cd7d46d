export type Value = number | readonly Value[];

/** A parsed formula. Operators, lists and indexing are calls like any other. */
export type Formula =
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "name"; readonly name: string }
  | Call;

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Formula[];
  /** For a draw, its place among the formula's draws, which names its stream. */
  readonly draw?: number;
}

/** A formula that is wrong as written, or that meets values for which it has no meaning. */
export class FormulaError extends Error {}

export function* nodesOf(formula: Formula): Generator<Formula> {
  const waiting = [formula];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (node.kind === "call") for (const arg of node.args) waiting.push(arg);
  }
}

export function namesIn(formula: Formula): Set<string> {
  const names = new Set<string>();
  for (const node of nodesOf(formula)) if (node.kind === "name") names.add(node.name);
  return names;
}

/** The same text for formulas that differ only in spacing or spare brackets. */
export function canonical(formula: Formula): string {
  if (formula.kind === "value") return JSON.stringify(formula.value);
  if (formula.kind === "name") return formula.name;
  return `${formula.name}(${formula.args.map(canonical).join(",")})`;
}

/** The number of each of a formula's draws. */
export function listDraws(formula: Formula): number[] {
  return [...nodesOf(formula)].flatMap((node) => (node.kind === "call" ? (node.draw ?? []) : []));
}

/** An index lies outside its list, or two lists differ in length. */
export class ShapeError extends FormulaError {}
