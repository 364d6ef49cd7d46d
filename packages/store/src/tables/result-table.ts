import type { Failure, Results } from "@regretlab/study";
import { and, desc, eq, gt, isNotNull, isNull, lte, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { Damage } from "../store-error.ts";
import { decodeRow, encodeRow } from "./result-row.ts";
import { results } from "./schema.ts";

/** Replications `first` to `end - 1`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

export interface ResultTable {
  /** The replications from `first` to `end - 1` that have no result, or with `needsRecord` no metrics. */
  gaps(key: string, span: Span, needsRecord?: boolean): Span[];
  /** Stores those that are new or that bring metrics, and counts them. Call it in a transaction. */
  add(key: string, fresh: Results): number;
  /** The next few stored results after replication `after`, cut off at `last`. */
  page(key: string, after: number, last: number): Results[];
  failed(key: string, last: number): number;
  /** Makes the chosen failures missing again, and keeps the results around them. */
  forget(key: string, isChosen: (failure: Failure) => boolean): void;
}

/** Written into the statement: SQLite plans one with a bound limit anew at every call. */
const PAGE_ROWS = sql.raw("16") as unknown as number;

function spanOf({ first, reward }: Results): Span {
  return { first, end: first + reward.length };
}

function cut(all: Results, { first, end }: Span): Results {
  if (first === all.first && end - first === all.reward.length) return all;
  const part = (values: Float64Array): Float64Array => {
    const width = values.length / all.reward.length;
    return values.subarray((first - all.first) * width, (end - all.first) * width);
  };
  return {
    first,
    offline: part(all.offline),
    reward: part(all.reward),
    metrics: new Map([...all.metrics].map(([name, values]) => [name, part(values)])),
    predatesMetrics: all.predatesMetrics,
    failures: all.failures.filter(({ replication }) => replication >= first && replication < end),
  };
}

/** Hears of results that are added, or with `sign` −1 dropped. */
export type OnResults = (key: string, results: Results, sign: 1 | -1) => void;

export function resultTable(db: BetterSQLite3Database, onResults: OnResults): ResultTable {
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
  const [spans, recordedSpans] = [between, and(between, isNotNull(results.metrics))].map((which) =>
    db.select(span).from(results).where(which).orderBy(results.first).prepare(),
  );
  const olderRows = db
    .select()
    .from(results)
    .where(and(between, isNull(results.metrics)))
    .prepare();
  const rows = db
    .select()
    .from(results)
    .where(between)
    .orderBy(results.first)
    .limit(PAGE_ROWS)
    .prepare();
  const failing = db
    .select()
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
      metrics: placeholder("metrics"),
      failures: placeholder("failures"),
      checksum: placeholder("checksum"),
    })
    .prepare();
  const drop = db
    .delete(results)
    .where(and(ofKey, eq(results.first, placeholder("first"))))
    .prepare();

  function put(key: string, part: Results): void {
    insert.run(encodeRow(key, part));
    onResults(key, part, 1);
  }

  /** The values of `between` for the rows that may overlap a span. */
  function around(key: string, { first, end }: Span): { key: string; after: number; last: number } {
    const before = first > 1 ? latest.get({ key, last: first - 1 }) : undefined;
    return { key, after: (before?.first ?? first) - 1, last: end - 1 };
  }

  /** Makes room for results that repeat those from before format 7, and add their metrics. */
  function dropRepeated(key: string, fresh: Results): void {
    const { first, end } = spanOf(fresh);
    for (const old of olderRows.all(around(key, { first, end })).map(decodeRow)) {
      const own = spanOf(old);
      const shared = { first: Math.max(first, own.first), end: Math.min(end, own.end) };
      if (shared.first >= shared.end) continue;
      const again = cut(fresh, shared).reward;
      // A plug-in may hang this time, and that must not cost the stored result.
      if (cut(old, shared).reward.some((was, at) => !Number.isNaN(was) && was !== again[at]))
        continue;
      drop.run({ key, first: own.first });
      onResults(key, old, -1);
      if (own.first < first) put(key, cut(old, { first: own.first, end: first }));
      if (own.end > end) put(key, cut(old, { first: end, end: own.end }));
    }
  }

  function gaps(key: string, { first, end }: Span, needsRecord = false): Span[] {
    const stored = (needsRecord ? recordedSpans : spans).all(around(key, { first, end }));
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
    add(key, fresh) {
      let added = 0;
      let open = gaps(key, spanOf(fresh));
      if (open[0]?.end - open[0]?.first !== fresh.reward.length) {
        dropRepeated(key, fresh);
        open = gaps(key, spanOf(fresh));
      }
      for (const gap of open) {
        put(key, cut(fresh, gap));
        added += gap.end - gap.first;
      }
      return added;
    },
    page(key, after, last) {
      const before = after > 0 ? latest.get({ key, last: after }) : undefined;
      const isWithin = before && before.first + before.count > after + 1;
      const found = rows.all({ key, after: isWithin ? before.first - 1 : after, last });
      if (found.some((row, at) => row.first + row.count > found[at + 1]?.first))
        throw new Damage("stored results overlap");
      return found.map((row) =>
        cut(decodeRow(row), {
          first: Math.max(row.first, after + 1),
          end: Math.min(row.first + row.count, last + 1),
        }),
      );
    },
    failed: (key, last) =>
      failing
        .all({ key, last })
        .flatMap((row) => decodeRow(row).failures)
        .filter(({ replication }) => replication <= last).length,
    forget(key, isChosen) {
      for (const row of failing.all({ key, last: Number.MAX_SAFE_INTEGER })) {
        const all = decodeRow(row);
        const holes = all.failures.filter(isChosen).map(({ replication }) => replication);
        if (holes.length === 0) continue;
        let { first, end: rowEnd } = spanOf(all);
        drop.run({ key, first });
        onResults(key, all, -1);
        const rest = { ...all, failures: all.failures.filter((one) => !isChosen(one)) };
        for (const end of [...holes, rowEnd]) {
          if (end > first) put(key, cut(rest, { first, end }));
          first = end + 1;
        }
      }
    },
  };
}
