import { expect } from "vitest";
import { createStreams } from "../src/random/stream.ts";
import { draw, ordersOf } from "./helpers.ts";

export const repeat = (count, row) => Array.from({ length: count }, () => row);
export const units = (...rewards) => rewards.map((reward) => [reward, 1]);
export const near = (numbers) => numbers.map((x) => expect.closeTo(x, 9));
export const rowsOf = ({ rewards, consumption, resources: m }) =>
  Array.from(rewards, (u, k) => [u, ...consumption.subarray(k * m, (k + 1) * m)]);

/** A replication of the model in which these orders happen to come. */
export function meeting(model, rows, times = undefined) {
  return { ...draw(model), orders: ordersOf(rows, times) };
}

/** The stock of the first resource before each order. */
export function stocksBefore({ capacity }, { stocks }) {
  return [capacity[0], ...stocks.slice(0, -1).map(([left]) => left)];
}

/** The uniforms from which a policy makes its random choices. */
export function choicesOf({ seed, model, horizon, replication }) {
  return createStreams(seed, model?.n ?? horizon.n, replication, "policy")("choices");
}

export function largestGap(xs, ys) {
  return Math.max(...xs.map((x, k) => Math.abs(x - ys[k])));
}
