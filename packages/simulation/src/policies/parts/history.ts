import { allocateOrders, type Orders } from "@regretlab/lp";
import type { Horizon } from "../../model/horizon.ts";

/** The orders seen so far. Only a live policy can fill it, and then it records no more. */
export class History {
  readonly orders: Orders;
  count = 0;

  constructor({ most }: Horizon, m: number) {
    this.orders = allocateOrders(most, m);
  }

  add(reward: number, a: Float64Array): void {
    const { count, orders } = this;
    if (count === orders.count) return;
    orders.rewards[count] = reward;
    for (let i = 0; i < a.length; i++) orders.consumption[count * a.length + i] = a[i];
    this.count++;
  }
}
