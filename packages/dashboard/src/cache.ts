import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";

/** The latest outcome. It has neither a value nor a fault while the first is being computed. */
export interface Cached<T> {
  readonly value?: T;
  readonly fault?: string;
  readonly isStale?: boolean;
}

export interface CacheRequest<T> {
  readonly key: string;
  /** A cached value is fresh until this changes. */
  readonly version: string;
  /** Whether a stale value may be recomputed now. */
  readonly mayRefresh: boolean;
  /** True for a page load, false for a poll. A load waits longer, and retries after a fault. */
  readonly isPageLoad: boolean;
  /** `signal` aborts when nobody is asking any more. */
  compute(signal: AbortSignal): Promise<T>;
}

interface Entry {
  cached?: Cached<unknown>;
  version?: string;
  work?: { readonly done: Promise<void>; readonly abandon: NodeJS.Timeout };
}

const WAIT_MILLISECONDS = { opening: 2500, updating: 500 };
/** An open page polls well within this time. */
const ABANDON_MILLISECONDS = 15_000;

/** A stale-while-revalidate cache that all viewers share. Only a request starts a computation. */
export class Cache {
  private readonly entries = new Map<string, Entry>();
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  async get<T>(request: CacheRequest<T>): Promise<Cached<T>> {
    const { key, version, mayRefresh, isPageLoad } = request;
    const entry = this.entries.get(key) ?? {};
    // A map keeps its order, so the first is the one least lately used.
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > this.size) this.entries.delete([...this.entries.keys()][0]);

    const isRetry = isPageLoad && entry.cached?.fault !== undefined;
    if (!entry.cached || isRetry || (entry.version !== version && mayRefresh))
      entry.work ??= startComputing(entry, request);
    if (entry.work) {
      entry.work.abandon.refresh();
      const wait = WAIT_MILLISECONDS[isPageLoad ? "opening" : "updating"];
      await Promise.race([entry.work.done, sleep(wait, undefined, { ref: false })]);
    }
    return { ...(entry.cached as Cached<T>), isStale: entry.version !== version };
  }
}

function startComputing<T>(entry: Entry, { version, compute }: CacheRequest<T>): Entry["work"] {
  const unwanted = new AbortController();
  const abandon = setTimeout(() => unwanted.abort(), ABANDON_MILLISECONDS).unref();
  const done = compute(unwanted.signal)
    .then(
      (value) => ({ value }),
      (error: unknown) => (unwanted.signal.aborted ? undefined : { fault: messageOf(error) }),
    )
    .then((cached) => {
      clearTimeout(abandon);
      Object.assign(entry, cached && { cached, version }, { work: undefined });
    });
  return { done, abandon };
}
