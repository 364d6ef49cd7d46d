import type { Operation } from "./functions.ts";
import { operation } from "./operations.ts";
import type { Call, Formula } from "./syntax.ts";

const INLINE = new Set(["+", "-", "*", "/"]);

/** Turns the JavaScript of a function body into a function of its inputs. */
type Factory = (inputs: readonly unknown[]) => unknown;

/** Cells that differ only in their numbers share one compiled, and soon optimised, function. */
const factories = new Map<string, Factory>();

/**
 * Writes JavaScript for checked formulas. None of a study's text gets into it: names become
 * variables of our own, and numbers and functions are passed in.
 */
export class Emitter {
  /** A formula's name → the variable that holds it. */
  readonly variables = new Map<string, string>();
  private readonly inputs: unknown[] = [];
  private readonly operationOf: (name: string) => Operation;

  constructor(operationOf = operation) {
    this.operationOf = operationOf;
  }

  /** The variable through which the code reaches `value`. */
  input(value: unknown): string {
    const known = typeof value === "function" ? this.inputs.indexOf(value) : -1;
    return `c${known >= 0 ? known : this.inputs.push(value) - 1}`;
  }

  /** An expression. Draw d reads the uniform `u<d>`; `<variable>Before` is the last order's. */
  expression(formula: Formula): string {
    if (formula.kind === "value") return this.input(formula.value);
    if (formula.kind === "call") return this.call(formula);
    const variable = this.variables.get(formula.name);
    if (!variable) throw new Error(`The name "${formula.name}" was not checked.`);
    return variable;
  }

  /** Compiles `source`, an expression for a function that may use the inputs. */
  compile(source: string): unknown {
    const inputs = this.inputs.map((_, at) => `const c${at} = inputs[${at}];`).join("\n");
    const body = `"use strict";\n${inputs}\nreturn ${source};`;
    let factory = factories.get(body);
    if (!factory) {
      if (factories.size >= 200) factories.clear();
      factory = new Function("inputs", body) as Factory;
      factories.set(body, factory);
    }
    return factory(this.inputs);
  }

  private call({ name, args, draw }: Call): string {
    const code = args.map((arg) => this.expression(arg));
    if (INLINE.has(name)) return `(${code[0]} ${name} ${code[1]})`;
    if (name === "[]") return `[${code.join(", ")}]`;
    if (name === "previous") return `(j === 1 ? ${code[1]} : ${code[0]}Before)`;
    if (name === "if") return `((test = ${code[0]}) ? ${code[1]} : test === 0 ? ${code[2]} : NaN)`;
    if (draw !== undefined) code.unshift(`u${draw}`);
    return `${this.input(this.operationOf(name).apply)}(${code.join(", ")})`;
  }
}
