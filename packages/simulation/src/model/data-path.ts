import { copyOrder, type Orders } from "@regretlab/lp";
import type { Uniforms } from "../random/stream.ts";
import { type Data, unpack } from "./data-blob.ts";
import type { CompiledPath } from "./formula-path.ts";
import { periodAt } from "./horizon.ts";
import type { DataPath } from "./model.ts";

export function loadData({ data, content }: DataPath): Data {
  const found = content === undefined ? undefined : unpack({ data, content });
  if (!found) throw new Error(`the numbers of the model's file (${data}) are missing or damaged`);
  return found;
}

/** Draws from a file's numbers. For a single order, a shuffle is the same as a bootstrap. */
export function compileDataPath(rule: DataPath, isPlaced: boolean): CompiledPath {
  const samplers = { network: requests, bootstrap, shuffle: isPlaced ? bootstrap : shuffle };
  const fill = samplers[rule.draw](loadData(rule));
  return {
    purposes: ["file"],
    fill: (orders, [stream], places) => fill(orders, stream, places?.times),
  };
}

type Fill = (orders: Orders, stream: Uniforms, times: Float64Array | undefined) => void;

/** A uniform choice from 0 to `count` − 1. The product alone may round up to `count`. */
function pick(stream: Uniforms, count: number): number {
  return Math.min(count - 1, Math.floor(stream.uniform() * count));
}

function bootstrap({ orders: rows }: Data): Fill {
  return (orders, stream) => {
    for (let k = 0; k < orders.count; k++) copyOrder(rows, pick(stream, rows.count), orders, k);
  };
}

/** The first steps of Fisher and Yates's shuffle. */
function shuffle({ orders: rows }: Data): Fill {
  const deck = new Int32Array(rows.count).map((_, k) => k);
  return (orders, stream) => {
    const picks = new Int32Array(orders.count);
    for (let k = 0; k < orders.count; k++) {
      const at = k + pick(stream, rows.count - k);
      copyOrder(rows, deck[at], orders, k);
      deck[at] = deck[k];
      picks[k] = at;
    }
    // Only these entries are put back, so a short path from a long file costs little.
    for (const at of picks) deck[at] = at;
  };
}

/** A network's requests. A period with no request has an order with no reward and no use. */
function requests({ orders: itineraries, chances }: Data): Fill {
  const { count, resources: m } = itineraries;
  const periods = chances.length / count;
  const sums = chances.slice();
  for (let at = 0; at < sums.length; at++) if (at % count > 0) sums[at] += sums[at - 1];
  return (orders, stream, times) => {
    for (let k = 0; k < orders.count; k++) {
      const row = count * periodAt(times ? times[k] : (k + 1) / orders.count, periods);
      const u = stream.uniform();
      let [low, high] = [0, count];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (sums[row + middle] > u) high = middle;
        else low = middle + 1;
      }
      if (low < count) copyOrder(itineraries, low, orders, k);
      else {
        orders.rewards[k] = 0;
        orders.consumption.fill(0, k * m, (k + 1) * m);
      }
    }
  };
}
