import type { Orders } from "@regretlab/lp";
import { ReplicationFailure } from "../../failure.ts";
import { quadratureSize } from "../../fluid/fluid-lp.ts";
import { loadData } from "../../model/data-path.ts";
import { dataRuleOf, isMemoryless, type Model, reads } from "../../model/model.ts";
import { drawProbe, drawProbePaths, type Probe } from "../../model/quasi-monte-carlo.ts";
import type { Uniforms } from "../../random/stream.ts";

/** The draws that the checks look at. */
export interface ModelProbe {
  readonly model: Model;
  readonly orders: Probe;
  /** Two probes pushed into the tails, the second further. They are absent if they overflow. */
  readonly extremes: readonly [Orders, Orders] | undefined;
}

export function probeModel(model: Model): ModelProbe {
  const m = model.capacity.length;
  // The assumptions speak of every t, where n orders show only n of them.
  const isOfTime = isMemoryless(model, "orders") && !reads(model, "orders", "j");
  const timed = isOfTime ? { ...model, arrivals: "1" } : model;
  const orders = drawProbe(timed, "orders", quadratureSize(524_288, m));
  const rule = dataRuleOf(model);
  // A file has no tails beyond its own orders.
  if (rule) return { model, orders, extremes: [loadData(rule).orders, loadData(rule).orders] };
  const pushed = (tail: number): Orders =>
    drawProbePaths(timed, "orders", quadratureSize(32_768, m), (stream, purpose) =>
      purpose === "arrivals" ? stream : intoTails(stream, tail),
    );
  try {
    return { model, orders, extremes: [pushed(1e-12), pushed(2e-16)] };
  } catch (error) {
    if (!(error instanceof ReplicationFailure)) throw error;
    return { model, orders, extremes: undefined };
  }
}

/** Some orders get all their draws at one end, and the rest a random choice of them. */
function intoTails(stream: Uniforms, tail: number): Uniforms {
  let count = 0;
  return {
    uniform() {
      const u = stream.uniform();
      const turn = count++ % 8;
      if (turn === 0 || (turn > 1 && u < 0.25)) return tail;
      return turn === 1 || u > 0.75 ? 1 - tail : 2 * u - 0.5;
    },
  };
}

/** Every order that has been drawn, extreme or not. */
export function allOrders({ orders, extremes }: ModelProbe): Orders[] {
  return extremes ? [orders, extremes[1]] : [orders];
}

export function findRange(...lists: Float64Array[]): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let k = 0; k < values.length; k++) {
      if (values[k] < low) low = values[k];
      if (values[k] > high) high = values[k];
    }
  }
  return [low, high];
}

/** The reward, then each resource's consumption, with what to call it. */
export function* splitSeries(orders: Orders): Generator<[name: string, values: Float64Array]> {
  const { rewards, consumption, resources: m } = orders;
  yield ["the reward", rewards];
  for (let i = 0; i < m; i++) {
    yield [`the consumption of resource ${i + 1}`, rewards.map((_, k) => consumption[k * m + i])];
  }
}
