import { inspect } from "node:util";
import type { Order } from "@regretlab/api";
import { allocateOrders, isOutOfMemory, type Orders, OutOfMemory } from "@regretlab/lp";
import { ReplicationFailure } from "../failure.ts";

// Every value that users' code hands to us is validated here.

/** Users' code gave a value of the wrong kind, or out of range. */
export class InvalidValue extends TypeError {}

export function show(value: unknown): string {
  if (value instanceof Promise) {
    // Nobody awaits this promise, so its rejection would end the thread.
    value.catch(() => undefined);
    return "a promise; a plug-in cannot be async";
  }
  const limits = { depth: 1, maxArrayLength: 8, maxStringLength: 40, breakLength: Infinity };
  return inspect(value, limits).slice(0, 200);
}

/** Copies m finite numbers, none below `least`, into `to`. */
export function readAmounts(
  value: unknown,
  what: string,
  least: number,
  m: number,
  to: Float64Array,
  offset = 0,
): void {
  const list = value as ArrayLike<unknown> | undefined;
  let isValid = typeof list === "object" && list?.length === m;
  for (let i = 0; isValid && i < m; i++) {
    const amount = list?.[i];
    isValid = typeof amount === "number" && Number.isFinite(amount) && amount >= least;
    if (isValid) to[offset + i] = amount as number;
  }
  if (isValid) return;
  const numbers = `${m} finite number${m > 1 ? "s" : ""}${least === 0 ? " from 0 up" : ""}`;
  throw new InvalidValue(`${what} must be a list of ${numbers}, not ${show(value)}`);
}

/** Validates `value`, and stores it as order k of `orders`. */
export function readOrder(value: unknown, orders: Orders, k: number): void {
  const { reward, consumption, time } = (value ?? {}) as Partial<Order>;
  if (typeof value !== "object" || reward === undefined) {
    throw new InvalidValue(`an order must be { reward, consumption }, not ${show(value)}`);
  }
  if (!Number.isFinite(reward)) {
    throw new InvalidValue(`an order's reward must be a finite number, not ${show(reward)}`);
  }
  if (!(time === undefined || Number.isFinite(time))) {
    throw new InvalidValue(`an order's time must be a finite number, not ${show(time)}`);
  }
  const m = orders.resources;
  readAmounts(consumption, "an order's consumption", -Infinity, m, orders.consumption, k * m);
  orders.rewards[k] = reward;
}

/** Either all the orders must have times, which never fall, or none may have one. */
export function readOrders(list: readonly Order[], m: number, what: string): Orders {
  if (!Array.isArray(list)) throw new InvalidValue(`${what} must be a list, not ${show(list)}`);
  const times = list[0]?.time === undefined ? undefined : new Float64Array(list.length);
  const orders = { ...allocateOrders(list.length, m), times };
  for (const [k, order] of list.entries()) {
    try {
      readOrder(order, orders, k);
      checkTime(order.time, k > 0 ? times?.[k - 1] : order.time);
      if (times) times[k] = order.time;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      throw new InvalidValue(`${what}, order ${k + 1}: ${error.message}`);
    }
  }
  return orders;
}

export function checkTime(time: number | undefined, before: number | undefined): void {
  if ((time === undefined) !== (before === undefined)) {
    throw new InvalidValue("either every order has a time, or none has");
  }
  if (Number(time) < Number(before)) {
    throw new InvalidValue(`times may not fall, but ${time} follows ${before}`);
  }
}

/** Copies to a plain array, more quickly than `Array.from`. */
export function listOf(values: Float64Array, offset = 0, length = values.length): number[] {
  const list: number[] = [];
  for (let i = 0; i < length; i++) list.push(values[offset + i]);
  return list;
}

/** What went wrong in a call to a plug-in. */
export function describeFault(error: unknown, where: string, location: string | undefined): string {
  const thrown =
    error instanceof Error
      ? `${error.name}: ${error.message}`.replace(/\nRequire stack:.*/s, "")
      : show(error);
  const what = error instanceof InvalidValue ? `: ${error.message}` : ` threw ${thrown}`;
  return `${where}${what.slice(0, 300).replace(/\s+/g, " ")}${location ? ` (${location})` : ""}`;
}

/** What to throw after a call to a plug-in has thrown `error`. */
export function toFailure(error: unknown, where: string, location: string | undefined): Error {
  const fault = describeFault(error, where, location);
  return isOutOfMemory(error)
    ? new OutOfMemory(`it ran out of memory: ${fault}`)
    : new ReplicationFailure(fault, { cause: error });
}
