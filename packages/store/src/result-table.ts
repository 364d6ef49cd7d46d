import { type Results, toBytes, toDoubles } from "@regretlab/study";
import { and, desc, eq, gt, lte, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { results } from "./tables.ts";

/** Replications `first` to `end - 1`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

export interface ResultTable {
  /** The replications from `first` to `end - 1` that have no result. */
  gaps(key: string, span: Span): Span[];
  /** Stores those that are new, and counts them. Call it in a transaction. */
  add(key: string, fresh: Results): number;
  /** The next few stored results after replication `after`, cut off at `last`. */
  page(key: string, after: number, last: number): Results[];
  failed(key: string, last: number): number;
  /** Makes missing again each batch, up to replication `last`, in which a plug-in hung. */
  forgetHangs(key: string, last: number): void;
}

/** Written into the statement: SQLite plans one with a bound limit anew at every call. */
const PAGE_ROWS = sql.raw("16") as unknown as number;

function cut(all: Results, { first, end }: Span): Results {
  const part = (values: Float64Array): Float64Array => {
    const width = values.length / all.reward.length;
    return values.subarray((first - all.first) * width, (end - all.first) * width);
  };
  return {
    first,
    offline: part(all.offline),
    reward: part(all.reward),
    fallbacks: part(all.fallbacks),
    ...(all.details && { details: part(all.details) }),
    failures: all.failures.filter(({ replication }) => replication >= first && replication < end),
  };
}

export function resultTable(db: BetterSQLite3Database): ResultTable {
  const { placeholder } = sql;
  const ofKey = eq(results.key, placeholder("key"));
  const upToLast = lte(results.first, placeholder("last"));
  const between = and(ofKey, gt(results.first, placeholder("after")), upToLast);
  const span = { first: results.first, count: results.count };
  const latest = db
    .select(span)
    .from(results)
    .where(and(ofKey, upToLast))
    .orderBy(desc(results.first))
    .prepare();
  const spans = db.select(span).from(results).where(between).orderBy(results.first).prepare();
  const rows = db
    .select()
    .from(results)
    .where(between)
    .orderBy(results.first)
    .limit(PAGE_ROWS)
    .prepare();
  const failing = db
    .select({ failures: results.failures })
    .from(results)
    .where(and(ofKey, upToLast, gt(results.failed, 0)))
    .prepare();
  const insert = db
    .insert(results)
    .values({
      key: placeholder("key"),
      first: placeholder("first"),
      count: placeholder("count"),
      failed: placeholder("failed"),
      offline: placeholder("offline"),
      reward: placeholder("reward"),
      fallbacks: placeholder("fallbacks"),
      details: placeholder("details"),
      failures: placeholder("failures"),
    })
    .prepare();
  const hasHang = sql`instr(${results.failures}, '"hung":true')`;
  const forget = db
    .delete(results)
    .where(and(ofKey, upToLast, gt(results.failed, 0), hasHang))
    .prepare();

  function gaps(key: string, { first, end }: Span): Span[] {
    const before = first > 1 ? latest.get({ key, last: first - 1 }) : undefined;
    const stored = [before ?? [], spans.all({ key, after: first - 1, last: end - 1 })].flat();
    const found: Span[] = [];
    let next = first;
    for (const row of stored) {
      if (row.first > next) found.push({ first: next, end: row.first });
      next = Math.max(next, row.first + row.count);
    }
    return next < end ? [...found, { first: next, end }] : found;
  }

  return {
    gaps,
    forgetHangs: (key, last) => void forget.run({ key, last }),
    add(key, fresh) {
      let added = 0;
      for (const gap of gaps(key, { first: fresh.first, end: fresh.first + fresh.reward.length })) {
        const { first, offline, reward, fallbacks, details, failures } = cut(fresh, gap);
        insert.run({
          key,
          first,
          count: reward.length,
          failed: failures.length,
          offline: toBytes(offline),
          reward: toBytes(reward),
          fallbacks: fallbacks.some(Boolean) ? toBytes(fallbacks) : null,
          details: details ? toBytes(details) : null,
          failures,
        });
        added += reward.length;
      }
      return added;
    },
    page(key, after, last) {
      const before = after > 0 ? latest.get({ key, last: after }) : undefined;
      const isWithin = before && before.first + before.count > after + 1;
      return rows
        .all({ key, after: isWithin ? before.first - 1 : after, last })
        .map(({ first, count, offline, reward, fallbacks, details, failures }) => {
          const all = {
            first,
            offline: toDoubles(offline),
            reward: toDoubles(reward),
            fallbacks: fallbacks ? toDoubles(fallbacks) : new Float64Array(count),
            details: details ? toDoubles(details) : undefined,
            failures,
          };
          return cut(all, {
            first: Math.max(first, after + 1),
            end: Math.min(first + count, last + 1),
          });
        });
    },
    failed: (key, last) =>
      failing
        .all({ key, last })
        .reduce(
          (sum, row) => sum + row.failures.filter((one) => one.replication <= last).length,
          0,
        ),
  };
}
