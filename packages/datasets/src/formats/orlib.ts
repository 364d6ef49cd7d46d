import { LIMITS, overLimit } from "@regretlab/base";
import { allocateOrders } from "@regretlab/lp";
import type { Problem } from "../problem.ts";
import { Tokens } from "../text/tokens.ts";

/** Parses multidimensional knapsack problems in the format of J. E. Beasley's OR-Library. */
export function parseOrLibrary(text: string, file: string): Problem[] {
  const tokens = new Tokens(text, file);
  const count = tokens.takeInteger("the number of problems", 1);
  if (count > LIMITS.problems) {
    tokens.fail(overLimit("the number of problems", count, LIMITS.problems));
  }
  const problems: Problem[] = [];
  while (problems.length < count) {
    problems.push(readProblem(tokens, `problem ${problems.length + 1}`, text.length));
  }
  tokens.expectEnd(`more follows problem ${count}, the last by the file's first number`);
  return problems;
}

function readProblem(tokens: Tokens, name: string, characters: number): Problem {
  const n = tokens.takeInteger(`n of ${name}`, 1);
  const m = tokens.takeInteger(`m of ${name}`, 1);
  if (m > LIMITS.resources) tokens.fail(overLimit(`m of ${name}`, m, LIMITS.resources));
  if (n * m > characters / 2) tokens.fail(`the file is too short for ${name}: n = ${n}, m = ${m}`);
  tokens.takeNumber(`the integer optimum of ${name}`);
  const orders = allocateOrders(n, m);
  for (let k = 0; k < n; k++) orders.rewards[k] = tokens.takeNumber(`the rewards of ${name}`);
  for (let i = 0; i < m; i++) {
    const what = `the consumptions of ${name}, resource ${i + 1}`;
    for (let k = 0; k < n; k++) orders.consumption[k * m + i] = tokens.takeNumber(what);
  }
  const capacity = Float64Array.from({ length: m }, () => {
    const amount = tokens.takeNumber(`the capacities of ${name}`);
    return amount < 0 ? tokens.fail(`a capacity cannot be negative, but is ${amount}`) : amount;
  });
  return { orders, capacity, resources: Array.from(capacity, (_, i) => String(i + 1)), notes: [] };
}
