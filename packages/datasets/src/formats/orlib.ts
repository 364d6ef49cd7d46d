import { InputError, LIMITS, overLimit, parseNumber, quote } from "@regretlab/base";
import { allocateOrders } from "@regretlab/lp";
import type { Problem } from "../problem.ts";

/** The numbers of a text, one at a time. */
class Numbers {
  private readonly pattern = /\S+/g;
  private readonly text: string;
  private readonly file: string;
  private offset = 0;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
  }

  next(what: string): number {
    const token = this.token() ?? this.fail(`the file ends before ${what}`);
    const value = parseNumber(token);
    return Number.isNaN(value) ? this.fail(`${quote(token)} is not a number, in ${what}`) : value;
  }

  count(what: string): number {
    const value = this.next(what);
    if (Number.isInteger(value) && value >= 1) return value;
    return this.fail(`${what} must be a whole number from 1, not ${value}`);
  }

  token(): string | undefined {
    const match = this.pattern.exec(this.text);
    this.offset = match?.index ?? this.offset;
    return match?.[0];
  }

  fail(cause: string): never {
    const line = this.text.slice(0, this.offset).split("\n").length;
    throw new InputError(`${this.file}:${line}: ${cause}`);
  }
}

/** Multidimensional knapsack problems in the format of J. E. Beasley's OR-Library. */
export function parseOrLibrary(text: string, file: string): Problem[] {
  const numbers = new Numbers(text, file);
  const count = numbers.count("the number of problems");
  if (count > LIMITS.problems) {
    numbers.fail(overLimit("the number of problems", count, LIMITS.problems));
  }
  const problems: Problem[] = [];
  while (problems.length < count) {
    problems.push(readProblem(numbers, `problem ${problems.length + 1}`, text.length));
  }
  if (numbers.token() !== undefined) {
    numbers.fail(`more follows problem ${count}, the last by the file's first number`);
  }
  return problems;
}

function readProblem(numbers: Numbers, name: string, characters: number): Problem {
  const n = numbers.count(`n of ${name}`);
  const m = numbers.count(`m of ${name}`);
  if (m > LIMITS.resources) numbers.fail(overLimit(`m of ${name}`, m, LIMITS.resources));
  if (n * m > characters / 2) numbers.fail(`the file is too short for ${name}: n = ${n}, m = ${m}`);
  numbers.next(`the integer optimum of ${name}`);
  const orders = allocateOrders(n, m);
  for (let k = 0; k < n; k++) orders.rewards[k] = numbers.next(`the rewards of ${name}`);
  for (let i = 0; i < m; i++) {
    const what = `the consumptions of ${name}, resource ${i + 1}`;
    for (let k = 0; k < n; k++) orders.consumption[k * m + i] = numbers.next(what);
  }
  const capacity = Float64Array.from({ length: m }, () => {
    const amount = numbers.next(`the capacities of ${name}`);
    return amount < 0 ? numbers.fail(`a capacity cannot be negative, but is ${amount}`) : amount;
  });
  return { orders, capacity, resources: Array.from(capacity, (_, i) => String(i + 1)), notes: [] };
}
