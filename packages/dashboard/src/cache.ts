import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";

/** The latest answer. With neither a value nor a fault, the first is still being computed. */
export interface Known<T> {
  readonly value?: T;
  readonly fault?: string;
  readonly isStale?: boolean;
}

export interface Wish<T> {
  readonly key: string;
  /** An answer holds until this changes. */
  readonly version: string;
  /** Whether an answer of another version may be replaced now. */
  readonly mayRenew: boolean;
  /** A person has opened the page: wait longer for the answer, and try a failed one again. */
  readonly isOpening: boolean;
  /** `signal` aborts when nobody is asking any more. */
  compute(signal: AbortSignal): Promise<T>;
}

interface Entry {
  known?: Known<unknown>;
  version?: string;
  work?: { readonly done: Promise<void>; readonly abandon: NodeJS.Timeout };
}

const PATIENCE_MILLISECONDS = { opening: 2500, updating: 500 };
/** An open page asks again well within this time. */
const ABANDON_MILLISECONDS = 15_000;

/** Answers that all viewers share. Nothing is computed but on a request. */
export class Cache {
  private readonly entries = new Map<string, Entry>();
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  async get<T>(wish: Wish<T>): Promise<Known<T>> {
    const { key, version, mayRenew, isOpening } = wish;
    const entry = this.entries.get(key) ?? {};
    // A map keeps its order, so the first is the one least lately used.
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > this.size) this.entries.delete([...this.entries.keys()][0]);

    const isRetry = isOpening && entry.known?.fault !== undefined;
    if (!entry.known || isRetry || (entry.version !== version && mayRenew))
      entry.work ??= begin(entry, wish);
    if (entry.work) {
      entry.work.abandon.refresh();
      const patience = PATIENCE_MILLISECONDS[isOpening ? "opening" : "updating"];
      await Promise.race([entry.work.done, sleep(patience, undefined, { ref: false })]);
    }
    return { ...(entry.known as Known<T>), isStale: entry.version !== version };
  }
}

function begin<T>(entry: Entry, { version, compute }: Wish<T>): Entry["work"] {
  const unwanted = new AbortController();
  const abandon = setTimeout(() => unwanted.abort(), ABANDON_MILLISECONDS).unref();
  const done = compute(unwanted.signal)
    .then(
      (value) => ({ value }),
      (error: unknown) => (unwanted.signal.aborted ? undefined : { fault: messageOf(error) }),
    )
    .then((known) => {
      clearTimeout(abandon);
      Object.assign(entry, known && { known, version }, { work: undefined });
    });
  return { done, abandon };
}
