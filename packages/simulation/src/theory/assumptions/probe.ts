import { allocateOrders, type Orders } from "@regretlab/lp";
import { ReplicationFailure } from "../../failure.ts";
import { cloudSize } from "../../fluid/fluid-lp.ts";
import { dataOf } from "../../model/data-path.ts";
import { dataRuleOf, type Model, reads, standsAlone } from "../../model/model.ts";
import { drawPaths, drawProbePath } from "../../model/quasi-monte-carlo.ts";
import type { Uniforms } from "../../random/stream.ts";

/** One thing that the paper assumes, and what the numbers say of it. */
export interface Finding {
  readonly check: string;
  /** Its number in the paper. */
  readonly assumption: string;
  readonly holds: boolean;
  readonly evidence: string;
}

/** The draws that the checks look at. */
export interface Evidence {
  readonly model: Model;
  /** From all over the horizon, with their times. */
  readonly orders: Orders & { readonly times: Float64Array };
  /** The same draws twice, pushed far into their tails and then further. None if they overflow. */
  readonly extremes: readonly [Orders, Orders] | undefined;
}

export function gather(model: Model): Evidence {
  const m = model.capacity.length;
  // The assumptions speak of every t, where n orders show only n of them.
  const isOfTime = standsAlone(model, "orders") && !reads(model, "orders", "j");
  const timed = isOfTime ? { ...model, arrivals: "1" } : model;
  const orders = drawProbePath(timed, "orders", cloudSize(524_288, m));
  const rule = dataRuleOf(model);
  // A file has no tails beyond its own orders.
  if (rule) return { model, orders, extremes: [dataOf(rule).orders, dataOf(rule).orders] };
  const pushed = (tail: number): Orders =>
    drawPaths(timed, "orders", cloudSize(32_768, m), (stream, purpose) =>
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
export function allOf({ orders, extremes }: Evidence): Orders[] {
  return [orders, extremes?.[1] ?? allocateOrders(0, orders.resources)];
}

export function rangeOf(...lists: Float64Array[]): [low: number, high: number] {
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
export function* seriesOf(orders: Orders): Generator<[name: string, values: Float64Array]> {
  const { rewards, consumption, resources: m } = orders;
  yield ["the reward", rewards];
  for (let i = 0; i < m; i++) {
    yield [`the consumption of resource ${i + 1}`, rewards.map((_, k) => consumption[k * m + i])];
  }
}

/** Which of so many equal parts of the horizon holds time t in (0, 1]. */
export function partAt(t: number, parts: number): number {
  return Math.max(0, Math.ceil(t * parts - 1e-9) - 1);
}

export function shown(value: number): string {
  return String(Math.abs(value) < 1e-7 ? 0 : Number(value.toPrecision(3)));
}
