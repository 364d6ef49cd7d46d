import { LRUCache } from "lru-cache";
import type { Operation } from "./functions.ts";
import type { FindMemo } from "./memos.ts";
import { operation } from "./operations.ts";
import type { Call, Formula } from "./syntax.ts";

const INLINE = new Set(["+", "-", "*", "/"]);

/** Compiled code, which gives its function once it has the inputs. */
type Factory = (inputs: readonly unknown[]) => unknown;

/** Cells that differ only in their numbers share one compiled, and soon optimised, function. */
const factories = new LRUCache<string, Factory>({ max: 200 });
const operationIds = new Map<string, number>();

/**
 * Writes JavaScript for checked formulas. None of a study's text gets into it: names become
 * variables of our own, and numbers and functions are passed in.
 */
export class Emitter {
  /** A formula's name → the variable that holds it. */
  readonly variables = new Map<string, string>();
  private readonly inputs: unknown[] = [];
  private readonly findOperation: (name: string) => Operation;
  private readonly findMemo: FindMemo | undefined;

  constructor(findOperation = operation, findMemo?: FindMemo) {
    this.findOperation = findOperation;
    this.findMemo = findMemo;
  }

  /** The variable through which the code reaches `value`. */
  input(value: unknown): string {
    const known = typeof value === "function" ? this.inputs.indexOf(value) : -1;
    return `c${known >= 0 ? known : this.inputs.push(value) - 1}`;
  }

  /**
   * Writes an expression, which may set the variable `test`. Draw d reads the uniform `u<d>`, and
   * `<variable>Before` holds a variable's value at the previous order.
   */
  expression(formula: Formula, inMemo = false): string {
    if (formula.kind === "value") return this.input(formula.value);
    if (formula.kind === "call") {
      const memo = inMemo ? undefined : this.findMemo?.(formula);
      if (!memo) return this.call(formula, inMemo);
      const entry = `${this.input(memo.table)}[${memo.index}]`;
      return `((test = ${entry}) === test ? test : (${entry} = ${this.call(formula, true)}))`;
    }
    const variable = this.variables.get(formula.name);
    if (!variable) throw new Error(`The name "${formula.name}" was not checked.`);
    return variable;
  }

  /** Compiles a function whose `statements` may use the inputs. */
  compile(parameters: string, statements: string): unknown {
    // The inputs become locals, so that V8 loads and checks them once and not on every iteration.
    const inputs = this.inputs.map(
      (input, at) => `const c${at} = ${typeof input === "number" ? "+" : ""}inputs[${at}];`,
    );
    const body = `"use strict"; return (${parameters}) => {\n${inputs.join("\n")}\n${statements}\n};`;
    const factory = factories.get(body) ?? (new Function("inputs", body) as Factory);
    factories.set(body, factory);
    return factory(this.inputs);
  }

  private call({ name, args, draw }: Call, inMemo: boolean): string {
    const fixed = args.flatMap((arg) => (arg.kind === "value" ? [arg.value] : []));
    if (draw !== undefined && fixed.length === args.length) {
      const quantile = this.findOperation(name).fixed?.(...(fixed as never[]));
      if (quantile) return `${this.operation(name, quantile)}(u${draw})`;
    }
    const code = args.map((arg) => this.expression(arg, inMemo));
    if (INLINE.has(name)) return `(${code[0]} ${name} ${code[1]})`;
    if (name === "[]") return `[${code.join(", ")}]`;
    if (name === "previous") return `(j === 1 ? ${code[1]} : ${code[0]}Before)`;
    if (name === "if") return `((test = ${code[0]}) ? ${code[1]} : test === 0 ? ${code[2]} : NaN)`;
    if (draw !== undefined) code.unshift(`u${draw}`);
    return `${this.operation(name, this.findOperation(name).apply)}(${code.join(", ")})`;
  }

  /** The id gives each operation its own code, as V8 inlines only calls with one target. */
  private operation(name: string, apply: unknown): string {
    if (!operationIds.has(name)) operationIds.set(name, operationIds.size);
    return `/* ${operationIds.get(name)} */ ${this.input(apply)}`;
  }
}
