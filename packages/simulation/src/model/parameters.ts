// Draws a study's `instance`: the values, vectors and matrices that hold for a whole replication.

import { Emitter } from "../formula/emit.ts";
import { type Constants, evaluateFormula, foldConstants } from "../formula/fold.ts";
import { parseFormula } from "../formula/parse.ts";
import { FormulaError, listDraws, type Value } from "../formula/syntax.ts";
import { createStreams, type Streams } from "../random/stream.ts";
import { explainFailure, toFormulaFailure } from "./formula-failure.ts";
import { type InstanceRule, type Model, valuesOf } from "./model.ts";

/** In a formula for the capacity, this name is the capacity that the file states for resource i. */
export const STATED = "stated";

const fixed = new WeakMap<Model, Model>();

/** Gives the model of one replication, in which the instance's parameters are constants. */
export function drawParameters(model: Model, seed: number, replication: number): Model {
  const { instance } = model;
  if (!instance) return model;
  if (instance.seed === undefined) {
    return drawFrom(model, instance, createStreams(seed, model.n, replication, "instance"));
  }
  const known =
    fixed.get(model) ?? drawFrom(model, instance, createStreams(instance.seed, 0, 1, "instance"));
  fixed.set(model, known);
  return known;
}

function drawFrom(model: Model, rule: InstanceRule, streams: Streams): Model {
  const constants = new Map(valuesOf(model));
  const values: Record<string, Value> = {};
  for (const [name, sizes, text] of rule.draws) {
    const entry = compileEntry(name, text, constants, streams);
    // The sizes were checked to be whole numbers, but for rounding.
    const [rows, columns] = sizes.map((one) =>
      Math.round(evaluateFormula(parseFormula(one), constants)),
    );
    const list = (length: number, item: (at: number) => Value): Value[] =>
      Array.from({ length }, (_, at) => item(at + 1));
    const row = (i: number): Value => (columns ? list(columns, (j) => entry(i, j)) : entry(i, 0));
    values[name] = rows ? list(rows, row) : entry(0, 0);
    constants.set(name, values[name]);
  }
  return {
    ...model,
    capacity: model.capacity.map((amount, at) => evaluateCapacity(rule, at, constants) ?? amount),
    values: { ...model.values, ...values },
    instance: undefined,
    drawn: { values, isFixed: rule.seed !== undefined },
  };
}

/** Each draw has its own stream, which gives one uniform for each entry. An index of 0 is absent. */
function compileEntry(
  name: string,
  text: string,
  constants: Constants,
  streams: Streams,
): (i: number, j: number) => number {
  const key = `instance ${name}`;
  const formula = explainFailure(key, text, () => foldConstants(parseFormula(text), constants));
  const emitter = new Emitter();
  for (const index of ["i", "j"]) emitter.variables.set(index, index);
  const uniforms = listDraws(formula).map(
    (draw) => `const u${draw} = ${emitter.input(streams(`${name}/${draw}`))}.uniform();`,
  );
  const source = `let test = 0; ${uniforms.join(" ")} return ${emitter.expression(formula)};`;
  const entry = emitter.compile("i, j", source) as (i: number, j: number) => number;
  return (i, j) => {
    try {
      const value = entry(i, j);
      if (Number.isFinite(value)) return value;
      throw new FormulaError(`it gives ${value}`);
    } catch (error) {
      throw toFormulaFailure(error, key, text, i ? ` at entry ${j ? `${i}, ${j}` : i}` : "");
    }
  };
}

function evaluateCapacity(
  { capacity, stated }: InstanceRule,
  at: number,
  constants: Map<string, Value>,
): number | undefined {
  if (!capacity) return undefined;
  const text = capacity[at] ?? capacity[0];
  constants.set("i", at + 1);
  if (stated) constants.set(STATED, stated[at]);
  return explainFailure("capacity", text, () => {
    const amount = evaluateFormula(parseFormula(text), constants);
    if (amount >= 0) return amount + 0;
    throw new FormulaError(`a capacity cannot be negative, but is ${amount}`);
  });
}
