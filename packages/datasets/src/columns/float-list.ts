/** A growing list of doubles. An entry that was never set is 0, so a column of zeros is free. */
export class FloatList {
  private data = new Float64Array(0);

  get(k: number): number {
    return k < this.data.length ? this.data[k] : 0;
  }

  set(k: number, value: number): void {
    if (k >= this.data.length) {
      const larger = new Float64Array(2 * k + 16);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[k] = value;
  }

  pick(indices: Uint32Array): Float64Array {
    return new Float64Array(indices.length).map((_, at) => this.get(indices[at]));
  }

  copy(): FloatList {
    const copy = new FloatList();
    copy.data = this.data.slice();
    return copy;
  }
}
