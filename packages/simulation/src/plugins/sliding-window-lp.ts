import type * as Api from "@regretlab/api";
import { allocateOrders, type Lp, type Orders } from "@regretlab/lp";
import { InvalidValue, listOf, readAmounts, readOrder, show } from "./validate.ts";

/** Checks the stock of a solve, and copies it into `amounts`. */
type ReadStock = (stock: unknown, amounts: Float64Array) => void;

const readStock: ReadStock = (stock, amounts) =>
  readAmounts(stock, "the stock", 0, amounts.length, amounts);

/** The library's LP: a window that moves along a buffer, which is replaced when it is full. */
export class SlidingWindowLp implements Api.Lp {
  #orders: Orders | undefined;
  #lp: Lp | undefined;
  #first = 0;
  #end = 0;
  #m: number | undefined;
  readonly #readStock: ReadStock;
  readonly #open: (orders: Orders) => Lp;

  /** Without `m`, the first order or stock gives it. */
  constructor(
    open: (orders: Orders) => Lp,
    orders: readonly Api.Order[],
    m?: number,
    read = readStock,
  ) {
    this.#readStock = read;
    this.#open = open;
    this.#m = m;
    if (!Array.isArray(orders))
      throw new InvalidValue(`orders must be a list, not ${show(orders)}`);
    for (const order of orders) this.add(order);
  }

  get size(): number {
    return this.#end - this.#first;
  }

  add(order: Api.Order): void {
    const isFull = this.#end === this.#orders?.count;
    const orders = (!isFull && this.#orders) || this.#replaceBuffer(order?.consumption);
    readOrder(order, orders, this.#end);
    this.#end++;
  }

  drop(count = 1): void {
    if (!(Number.isInteger(count) && count >= 0 && count <= this.size)) {
      throw new InvalidValue(`an LP of ${this.size} orders cannot drop ${show(count)}`);
    }
    this.#first += count;
  }

  price(stock: readonly number[]): number[] {
    const orders = this.#orders ?? this.#replaceBuffer(stock);
    const amounts = new Float64Array(orders.resources);
    this.#readStock(stock, amounts);
    this.#lp ??= this.#open(orders);
    return listOf(this.#lp.price(this.#first, this.#end, amounts));
  }

  value(stock: readonly number[]): number {
    this.price(stock);
    return (this.#lp as Lp).value();
  }

  #replaceBuffer(amounts: readonly number[] | undefined): Orders {
    if (!(this.#m || amounts?.length)) {
      throw new InvalidValue(`amounts must be a list of numbers, not ${show(amounts)}`);
    }
    this.#m ??= amounts?.length ?? 0;
    const [m, first, end] = [this.#m, this.#first, this.#end];
    const orders = allocateOrders(64 + 2 * this.size, m);
    if (this.#orders) {
      orders.rewards.set(this.#orders.rewards.subarray(first, end));
      orders.consumption.set(this.#orders.consumption.subarray(first * m, end * m));
    }
    this.#lp?.dispose();
    [this.#orders, this.#lp, this.#first, this.#end] = [orders, undefined, 0, end - first];
    return orders;
  }
}
