import type { Orders } from "@regretlab/lp";
import { Emitter } from "../formula/emit.ts";
import { foldConstants } from "../formula/fold.ts";
import type { Operation } from "../formula/functions.ts";
import { createMemoizer } from "../formula/memos.ts";
import { parseFormula } from "../formula/parse.ts";
import { FormulaError, listDraws } from "../formula/syntax.ts";
import { forEachChunk } from "../random/chunks.ts";
import type { Uniforms } from "../random/stream.ts";
import { explainFailure, toFormulaFailure } from "./formula-failure.ts";
import { type Model, type PathFormulas, type PathName, ruleOf, valuesOf } from "./model.ts";

/** The j and the t of each order, where they are not 1…n and j / n. */
interface Places {
  readonly numbers?: Float64Array;
  readonly times: Float64Array;
}

export interface CompiledPath {
  /** The name of each draw's random stream. */
  readonly purposes: readonly string[];
  /** Draws all of `orders`, from a stream for each purpose. Without places, there are n of them. */
  fill(orders: Orders, streams: readonly Uniforms[], places?: Places): void;
}

type FillChunk = (
  orders: Orders,
  places: Places | undefined,
  chunk: Float64Array,
  first: number,
  end: number,
) => void;

/**
 * Compiles the formulas of the orders or of the sample into one loop over a path. `isPlaced` says
 * whether `fill` will be given places. `findOperation` lets enumeration take over the draws.
 */
export function compileFormulaPath(
  model: Model,
  path: PathName,
  isPlaced: boolean,
  findOperation?: (name: string) => Operation,
): CompiledPath {
  const formulas = ruleOf(model, path) as PathFormulas;
  const values = valuesOf(model);
  const emitter = new Emitter(
    findOperation,
    createMemoizer(isPlaced ? undefined : model.n, model.capacity.length),
  );
  const purposes: string[] = [];
  const labels: [key: string, text: string][] = [];
  for (const name of ["j", "t", "i", "a"]) emitter.variables.set(name, name);
  const lets = formulas.let.map(([name], at) => {
    emitter.variables.set(name, `v${at}`);
    return `v${at}`;
  });

  /** Writes code that sets `target`. With several purposes, it runs once for each resource i. */
  function assign(target: string, label: string, text: string, own: readonly string[]): string {
    const formula = explainFailure(label, text, () => foldConstants(parseFormula(text), values));
    const uniforms = listDraws(formula).map((draw) => {
      const index = own.length > 1 ? `${purposes.length - 1} + i` : purposes.length;
      purposes.push(...own.map((purpose) => `${purpose}/${draw}`));
      return `const u${draw} = chunk[row + ${index}];`;
    });
    return `{
      ${uniforms.join(" ")}
      running = ${labels.push([label, text]) - 1};
      const value = ${emitter.expression(formula)};
      if (value - value !== 0) ${emitter.input(notFinite)}(value);
      ${target} = value;
    }`;
  }

  function fail(error: unknown, running: number, j: number, i: number): never {
    const order = `${path === "sample" ? "sample order" : "order"} ${j}${i ? `, resource ${i}` : ""}`;
    throw toFormulaFailure(error, ...labels[running], ` at ${order}`);
  }

  const shared = formulas.let.map(([name, text], at) =>
    assign(lets[at], `let ${name}`, text, [`let/${name}`]),
  );
  const resources = model.capacity.map((_, i) => `consumption/${i + 1}`);
  const use = "consumption[k * m + i - 1] = a[i - 1]";
  const consumption =
    typeof formulas.consumption === "string"
      ? [`for (i = 1; i <= m; i++) ${assign(use, "consumption", formulas.consumption, resources)}`]
      : formulas.consumption.map(
          (text, at) => `i = ${at + 1}; ${assign(use, "consumption", text, [resources[at]])}`,
        );
  const reward = assign("rewards[k]", "reward", formulas.reward, ["reward"]);

  const place = isPlaced
    ? "j = places.numbers ? places.numbers[k] : k + 1; const t = places.times[k];"
    : "j = k + 1; const t = j / count;";
  const carried = emitter.input(new Float64Array(lets.length));
  const fillChunk = emitter.compile(
    "orders, places, chunk, first, end",
    `
    const { count, resources: m, rewards, consumption } = orders;
    const a = ${emitter.input(new Float64Array(model.capacity.length))};
    let running = 0, j = 1, i = 0, test = 0;
    ${lets.map((v, at) => `let ${v} = 0, ${v}Before = first ? ${carried}[${at}] : 0;`).join(" ")}
    try {
      for (let k = first, row = 0; k < end; k++, row += ${purposes.length}) {
        ${place}
        ${shared.join("\n")}
        ${consumption.join("\n")}
        i = 0;
        ${reward}
        ${lets.map((v) => `${v}Before = ${v};`).join(" ")}
      }
    } catch (error) {
      ${emitter.input(fail)}(error, running, j, i);
    }
    ${lets.map((v, at) => `${carried}[${at}] = ${v}Before;`).join(" ")}`,
  ) as FillChunk;
  return {
    purposes,
    fill: (orders, streams, places) =>
      forEachChunk(streams, orders.count, (chunk, first, end) =>
        fillChunk(orders, places, chunk, first, end),
      ),
  };
}

function notFinite(value: number): never {
  throw new FormulaError(`it gives ${value}`);
}
