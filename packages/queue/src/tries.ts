const TRIES = 3;
/** The most, where one worker keeps taking the batch before the others can. */
const MOST_TRIES = 30;

/** The failures of one batch. It is given up once enough workers have failed at it. */
export class Tries {
  count = 0;
  private readonly workers = new Set<string>();

  /** Notes a failure, and says whether to try again, given how many workers there are. */
  spend(failure: string, workers: number): boolean {
    this.count++;
    this.workers.add(/^worker \d+ on \S+:/.exec(failure)?.[0] ?? `unknown ${this.count}`);
    if (this.count < TRIES) return true;
    return this.count < MOST_TRIES && this.workers.size < Math.min(TRIES, workers);
  }
}

export function failureAt({ pid, host }: { pid: number; host: string }, cause: string): string {
  return `worker ${pid} on ${host}: ${cause}`;
}
