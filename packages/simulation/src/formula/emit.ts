import type { Operation } from "./functions.ts";
import type { Memo } from "./memos.ts";
import { operation } from "./operations.ts";
import type { Call, Formula } from "./syntax.ts";

const INLINE = new Set(["+", "-", "*", "/"]);

/** Turns the JavaScript of a function body into a function of its inputs. */
type Factory = (inputs: readonly unknown[]) => unknown;

/** Cells that differ only in their numbers share one compiled, and soon optimised, function. */
const factories = new Map<string, Factory>();
const marks = new Map<string, number>();

/**
 * Writes JavaScript for checked formulas. None of a study's text gets into it: names become
 * variables of our own, and numbers and functions are passed in.
 */
export class Emitter {
  /** A formula's name → the variable that holds it. */
  readonly variables = new Map<string, string>();
  private readonly inputs: unknown[] = [];
  private readonly operationOf: (name: string) => Operation;
  private readonly memoOf: ((part: Formula) => Memo | undefined) | undefined;

  constructor(operationOf = operation, memoOf?: (part: Formula) => Memo | undefined) {
    this.operationOf = operationOf;
    this.memoOf = memoOf;
  }

  /** The variable through which the code reaches `value`. */
  input(value: unknown): string {
    const known = typeof value === "function" ? this.inputs.indexOf(value) : -1;
    return `c${known >= 0 ? known : this.inputs.push(value) - 1}`;
  }

  /**
   * An expression, which may set the variable `test`. Draw d reads the uniform `u<d>`, and
   * `<variable>Before` is the last order's.
   */
  expression(formula: Formula, inMemo = false): string {
    if (formula.kind === "value") return this.input(formula.value);
    if (formula.kind === "call") {
      const memo = inMemo ? undefined : this.memoOf?.(formula);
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
    // As locals, and numbers as such, they are fetched and checked once and not in every turn of a loop.
    const inputs = this.inputs.map(
      (input, at) => `const c${at} = ${typeof input === "number" ? "+" : ""}inputs[${at}];`,
    );
    const body = `"use strict"; return (${parameters}) => {\n${inputs.join("\n")}\n${statements}\n};`;
    let factory = factories.get(body);
    if (!factory) {
      if (factories.size >= 200) factories.clear();
      factory = new Function("inputs", body) as Factory;
      factories.set(body, factory);
    }
    return factory(this.inputs);
  }

  private call({ name, args, draw }: Call, inMemo: boolean): string {
    const fixed = args.flatMap((arg) => (arg.kind === "value" ? [arg.value] : []));
    if (draw !== undefined && fixed.length === args.length) {
      const quantile = this.operationOf(name).fixed?.(...(fixed as never[]));
      if (quantile) return `${this.operation(name, quantile)}(u${draw})`;
    }
    const code = args.map((arg) => this.expression(arg, inMemo));
    if (INLINE.has(name)) return `(${code[0]} ${name} ${code[1]})`;
    if (name === "[]") return `[${code.join(", ")}]`;
    if (name === "previous") return `(j === 1 ? ${code[1]} : ${code[0]}Before)`;
    if (name === "if") return `((test = ${code[0]}) ? ${code[1]} : test === 0 ? ${code[2]} : NaN)`;
    if (draw !== undefined) code.unshift(`u${draw}`);
    return `${this.operation(name, this.operationOf(name).apply)}(${code.join(", ")})`;
  }

  /** Marked, so that code with other operations is other code: V8 inlines only a call with one target. */
  private operation(name: string, apply: unknown): string {
    if (!marks.has(name)) marks.set(name, marks.size);
    return `/* ${marks.get(name)} */ ${this.input(apply)}`;
  }
}
