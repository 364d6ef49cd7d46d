/** A column of numbers that grows. What was never set is 0, and takes no room at the end. */
export class Values {
  private all = new Float64Array(0);

  get(k: number): number {
    return k < this.all.length ? this.all[k] : 0;
  }

  copy(): Values {
    const copy = new Values();
    copy.all = this.all.slice();
    return copy;
  }

  set(k: number, value: number): void {
    if (k >= this.all.length) {
      const larger = new Float64Array(2 * k + 16);
      larger.set(this.all);
      this.all = larger;
    }
    this.all[k] = value;
  }
}
