import { allocateOrders, type Orders } from "@regretlab/lp";
import { ReplicationFailure } from "./failure.ts";
import { Emitter } from "./formula/emit.ts";
import { fold } from "./formula/fold.ts";
import { parseFormula } from "./formula/parse.ts";
import { type Formula, FormulaError, nodesOf } from "./formula/syntax.ts";
import type { Model } from "./model.ts";
import type { Stream, Streams } from "./stream.ts";

export type DrawPath = (streams: Streams) => Orders;

type Fill = (orders: Orders, streams: readonly Stream[]) => void;

/** Compiles the formulas of the orders or of the sample into one loop over a path. */
export function compilePath(model: Model, path: "orders" | "sample"): DrawPath {
  const formulas = (path === "sample" && model.sample) || model.orders;
  const m = model.capacity.length;
  const values = new Map([...Object.entries(model.values), ["n", model.n], ["m", m]]);
  const emitter = new Emitter();
  const purposes: string[] = [];
  const labels: string[] = [];
  for (const name of ["j", "t", "i", "a"]) emitter.variables.set(name, name);
  const lets = formulas.let.map(([name], at) => {
    emitter.variables.set(name, `v${at}`);
    return `v${at}`;
  });

  /** Code that sets `target`. With several purposes it runs in a loop over i, one for each. */
  function assign(target: string, label: string, text: string, own: readonly string[]): string {
    const formula = fold(parseFormula(text), values);
    const uniforms = drawsIn(formula).map((draw) => {
      const index = own.length > 1 ? `${purposes.length - 1} + i` : purposes.length;
      purposes.push(...own.map((purpose) => `${purpose}/${draw}`));
      return `const u${draw} = streams[${index}].uniform();`;
    });
    return `{
      ${uniforms.join(" ")}
      running = ${labels.push(`${label} "${text.length > 200 ? `${text.slice(0, 200)}…` : text}"`) - 1};
      const value = ${emitter.expression(formula)};
      if (value - value !== 0) ${emitter.input(notFinite)}(value);
      ${target} = value;
    }`;
  }

  function fail(error: unknown, running: number, j: number, i: number): never {
    if (!(error instanceof FormulaError)) throw error;
    const order = `${path === "sample" ? "sample order" : "order"} ${j}${i ? `, resource ${i}` : ""}`;
    throw new ReplicationFailure(`${labels[running]} at ${order}: ${error.message}`);
  }

  const shared = formulas.let.map(([name, text], at) =>
    assign(lets[at], `let ${name}`, text, [`let/${name}`]),
  );
  const resources = model.capacity.map((_, i) => `consumption/${i + 1}`);
  const use = "consumption[(j - 1) * m + i - 1] = a[i - 1]";
  const consumption =
    typeof formulas.consumption === "string"
      ? [`for (i = 1; i <= m; i++) ${assign(use, "consumption", formulas.consumption, resources)}`]
      : formulas.consumption.map(
          (text, at) => `i = ${at + 1}; ${assign(use, "consumption", text, [resources[at]])}`,
        );
  const reward = assign("rewards[j - 1]", "reward", formulas.reward, ["reward"]);

  const fill =
    emitter.compile(`function fill({ count, resources: m, rewards, consumption }, streams) {
    const a = new Float64Array(m);
    let running = 0, j = 1, i = 0, test = 0;
    ${lets.map((v) => `let ${v} = 0, ${v}Before = 0;`).join(" ")}
    try {
      for (; j <= count; j++) {
        const t = j / count;
        ${shared.join("\n")}
        ${consumption.join("\n")}
        i = 0;
        ${reward}
        ${lets.map((v) => `${v}Before = ${v};`).join(" ")}
      }
    } catch (error) {
      ${emitter.input(fail)}(error, running, j, i);
    }
  }`) as Fill;

  return (streams) => {
    const orders = allocateOrders(model.n, m);
    fill(orders, purposes.map(streams));
    return orders;
  };
}

function drawsIn(formula: Formula): number[] {
  return [...nodesOf(formula)].flatMap((node) => (node.kind === "call" ? (node.draw ?? []) : []));
}

function notFinite(value: number): never {
  throw new FormulaError(`it gives ${value}`);
}
