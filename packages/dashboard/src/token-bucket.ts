/** Limits repeated work to a `share` of the time, with bursts of up to `capacity` seconds. */
export class TokenBucket {
  private readonly share: number;
  private readonly capacity: number;
  private seconds: number;
  private at = performance.now();

  constructor(share: number, capacity: number) {
    this.share = share;
    this.capacity = capacity;
    this.seconds = capacity;
  }

  get hasTokens(): boolean {
    this.spend(0);
    return this.seconds > 0;
  }

  spend(seconds: number): void {
    const now = performance.now();
    const earned = (this.share * (now - this.at)) / 1000;
    this.seconds = Math.min(this.capacity, this.seconds + earned) - seconds;
    this.at = now;
  }
}
