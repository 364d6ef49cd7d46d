// Memoisation of the costly parts of a formula that are the same in every replication.
import { LRUCache } from "lru-cache";
import type { Formula } from "./syntax.ts";

/** These operations are slower than reading a table. "[]" makes a list. */
const COSTLY = new Set(["sin", "cos", "exp", "log", "^", "%", "[]"]);
/** This is 32 MB. It limits both the tables that a thread keeps and those of one path. */
const MAX_ENTRIES = 4_000_000;

/** The tables are shared by the sample and the orders, by replications, and by cells. */
const tables = new LRUCache<string, Float64Array>({
  maxSize: MAX_ENTRIES,
  sizeCalculation: (table, key) => table.length + key.length + 100,
});

/**
 * The values of a part of a formula. Each is NaN until the loop first needs it, so a part that fails,
 * or that an `if` guards, is evaluated exactly when it would be without a table.
 */
interface Memo {
  readonly table: Float64Array;
  /** The entry's index, as JavaScript in the path loop's k, i and m. */
  readonly index: string;
}

export type FindMemo = (part: Formula) => Memo | undefined;

/** What a part of a formula reads and does, as bits. */
const [TIME, RESOURCE, RANDOM, COST] = [1, 2, 4, 8];

/**
 * Gives a memo for a costly number that depends only on the time, the resource or both. Without
 * `n`, the times differ from path to path.
 */
export function createMemoizer(n: number | undefined, m: number): FindMemo {
  const known = new Map<Formula, number>();
  let entriesLeft = MAX_ENTRIES;

  function findTraits(part: Formula): number {
    if (part.kind === "value") return 0;
    if (part.kind === "name") {
      if (part.name === "i") return RESOURCE;
      return n !== undefined && (part.name === "t" || part.name === "j") ? TIME : RANDOM;
    }
    const own = (part.draw === undefined ? 0 : RANDOM) | (COSTLY.has(part.name) ? COST : 0);
    const traits = known.get(part) ?? part.args.reduce((all, arg) => all | findTraits(arg), own);
    known.set(part, traits);
    return traits;
  }

  return (part) => {
    const traits = findTraits(part);
    const mayBeList = part.kind === "call" && (part.name === "[]" || part.name === "[k]");
    if (traits & RANDOM || !(traits & COST) || mayBeList) return undefined;
    const length = (traits & TIME ? Number(n) : 1) * (traits & RESOURCE ? m : 1);
    if (length > entriesLeft) return undefined;
    entriesLeft -= length;
    const key = `${traits & TIME ? n : ""} ${length} ${JSON.stringify(part, keepExactNumbers)}`;
    const table = tables.get(key) ?? new Float64Array(length).fill(Number.NaN);
    tables.set(key, table);
    const index = traits & RESOURCE ? (traits & TIME ? "k * m + i - 1" : "i - 1") : "k";
    return { table, index };
  };
}

/** JSON would take −0 for 0, and one infinity for the other. */
function keepExactNumbers(_key: string, value: unknown): unknown {
  if (typeof value !== "number") return value;
  return Object.is(value, -0) ? "-0" : String(value);
}
