import { CountedBasis } from "./counted-basis.ts";
import { FastLp } from "./fast-lp.ts";
import { checkWindow } from "./lp.ts";
import { allocateOrders, copyOrder, type Orders } from "./orders.ts";
import { TypeIndex } from "./type-index.ts";

/** Merging pays once a type has this many copies on average. */
const COPIES = 3;

/** The same LP with one column for each type of order, so that identical orders are no ties. */
export class MergedLp {
  private readonly orders: Orders;
  private readonly index: TypeIndex;
  private readonly typeOf: Int32Array;
  private readonly basis: CountedBasis;
  private readonly lp: FastLp;
  private first: number;
  private end: number;
  /** The types that have a column. */
  private known = 0;

  /** Undefined if the window has too many types. */
  static of(
    orders: Orders,
    capacity: Float64Array,
    first: number,
    end: number,
  ): MergedLp | undefined {
    const { resources: m, rewards, consumption } = orders;
    const index = new TypeIndex(m);
    const most = (end - first) / COPIES;
    // With so few types, this many orders would have 24 pairs alike, or more.
    const trial = Math.ceil(4 * Math.sqrt(end - first));
    const typeOf = new Int32Array(orders.count);
    for (let k = first; k < end; k++) {
      typeOf[k] = index.add(rewards[k], consumption, k * m);
      if (index.count > most || (k - first === trial && index.count > trial - 6)) return undefined;
    }
    return new MergedLp(orders, capacity, index, typeOf, first, end);
  }

  private constructor(
    orders: Orders,
    capacity: Float64Array,
    index: TypeIndex,
    typeOf: Int32Array,
    first: number,
    end: number,
  ) {
    this.orders = orders;
    this.index = index;
    this.typeOf = typeOf;
    this.basis = new CountedBasis(allocateOrders(16 + 2 * index.count, orders.resources));
    this.lp = new FastLp(this.basis.orders, capacity, this.basis);
    this.first = first;
    this.end = first;
    while (this.end < end) this.join();
  }

  /** Moves the window. False if it then has more types than there is room for. */
  follow(first: number, end: number): boolean {
    const { basis, index, typeOf } = this;
    const { resources: m, rewards, consumption, count } = this.orders;
    checkWindow(this.first, this.end, first, end, count);
    while (this.end < end) {
      typeOf[this.end] = index.add(rewards[this.end], consumption, this.end * m);
      if (index.count > basis.orders.count) return false;
      this.join();
    }
    for (; this.first < first; this.first++) basis.addCopies(typeOf[this.first], -1);
    return true;
  }

  price(stock: Float64Array): Float64Array {
    return this.lp.price(0, this.known, stock);
  }

  value(): number {
    return this.lp.value();
  }

  private join(): void {
    const k = this.end++;
    const type = this.typeOf[k];
    if (type === this.known) copyOrder(this.orders, k, this.basis.orders, this.known++);
    this.basis.addCopies(type, 1);
  }
}
