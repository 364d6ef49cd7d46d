/** Keeps work that repeats to a share of the time. What is not used is saved, up to `most` seconds. */
export class TokenBucket {
  private readonly share: number;
  private readonly most: number;
  private seconds: number;
  private at = performance.now();

  constructor(share: number, most: number) {
    this.share = share;
    this.most = most;
    this.seconds = most;
  }

  get isOpen(): boolean {
    this.spend(0);
    return this.seconds > 0;
  }

  spend(seconds: number): void {
    const now = performance.now();
    const earned = (this.share * (now - this.at)) / 1000;
    this.seconds = Math.min(this.most, this.seconds + earned) - seconds;
    this.at = now;
  }
}
