const TRIES = 3;
/** The most, where one worker keeps taking the batch before the others can. */
const MOST_TRIES = 30;

/** The failures of one batch. It is given up once enough workers have failed at it. */
export class Tries {
  count = 0;
  /** Those whose worker is not known, as when it died. */
  private unknown = 0;
  readonly workers = new Set<string>();

  /** Notes a failure, and says whether to try again, given how many workers there are. */
  spend(failure: string, workers: number): boolean {
    this.count++;
    const worker = /^worker \d+ on \S+(?=:)/.exec(failure)?.[0];
    if (worker) this.workers.add(worker);
    else this.unknown++;
    if (this.count < TRIES) return true;
    return this.count < MOST_TRIES && this.workers.size + this.unknown < Math.min(TRIES, workers);
  }
}

export function workerName({ pid, host }: { pid: number; host: string }): string {
  return `worker ${pid} on ${host}`;
}
