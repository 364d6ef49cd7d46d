const MIN_TRIES = 3;
/** The limit for when one failing worker keeps taking the batch before the others can. */
const MAX_TRIES = 30;

/** The failures of one batch. It is given up once enough workers have failed at it. */
export class RetryBudget {
  count = 0;
  /** The number of failures whose worker is unknown, for example because it died. */
  private unknown = 0;
  readonly workers = new Set<string>();

  /** Notes a failure, and says whether to try again, given how many workers there are. */
  spend(failure: string, workers: number): boolean {
    this.count++;
    const worker = /^worker \d+ on \S+(?=:)/.exec(failure)?.[0];
    if (worker) this.workers.add(worker);
    else this.unknown++;
    if (this.count < MIN_TRIES) return true;
    return (
      this.count < MAX_TRIES && this.workers.size + this.unknown < Math.min(MIN_TRIES, workers)
    );
  }
}

export function workerName({ pid, host }: { pid: number; host: string }): string {
  return `worker ${pid} on ${host}`;
}
