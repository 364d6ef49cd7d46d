import type { Band } from "./band.ts";
import type { Crossings } from "./scans.ts";
import { MOST_MEMBERS, MOST_RESOURCES, onSimd, PANEL_ROOM, type Simd, wordsOf } from "./simd.ts";
import { SparseScans } from "./sparse-scans.ts";

/**
 * A copy of the band that pivots are reading, laid out for SIMD. It only proposes where a step
 * stops: the certificate reads the band itself.
 */
export class Panel {
  private readonly kernels: Simd["kernels"];
  private readonly entries: Float64Array;
  private readonly words: Int32Array;
  private readonly line: Float64Array;
  private readonly margins: Float64Array;
  private readonly alongs: Float64Array;
  private readonly list: Int32Array;
  /** The band's edition, and its places `start` to `size - 1` that are here, in `filled` entries. */
  private edition = -1;
  private start = 0;
  private size = 0;
  private filled = 0;

  constructor(simd: Simd) {
    this.kernels = simd.kernels;
    this.entries = simd.doubles(PANEL_ROOM);
    this.words = wordsOf(this.entries);
    this.line = simd.doubles(2 * MOST_RESOURCES);
    this.margins = simd.doubles(MOST_MEMBERS);
    this.alongs = simd.doubles(MOST_MEMBERS);
    this.list = wordsOf(simd.doubles(MOST_MEMBERS / 2));
  }

  /** Whether it now holds the band. A band that is read only once is not worth copying. */
  load(band: Band): boolean {
    const isNew = band.edition !== this.edition;
    if (isNew || 4 * (band.start - this.start) > band.count) {
      this.edition = band.edition;
      this.start = band.start;
      this.size = band.start;
      this.filled = 0;
    }
    if (isNew || band.count === 0 || band.size - this.start > MOST_MEMBERS) return false;
    if (this.size === band.size) return true;
    return band.scans instanceof SparseScans
      ? this.loadSparse(band, band.scans)
      : this.loadDense(band);
  }

  /** As `Scans.cross`, but blind to sides, so it lists every member that comes within `tie`. */
  cross(
    band: Band,
    price: Float64Array,
    direction: Float64Array,
    longest: number,
    tie: number,
    { variables, keys, weights }: Crossings,
  ): number {
    const { kernels, line, margins, alongs, list, start } = this;
    const { members } = band;
    const m = price.length;
    for (let i = 0; i < m; i++) {
      line[2 * i] = price[i];
      line[2 * i + 1] = direction[i];
    }
    const size = this.size - start;
    const at = this.entries.byteOffset;
    const marginsAt = margins.byteOffset;
    const alongsAt = alongs.byteOffset;
    if (band.scans.copiesConsumption)
      kernels.projectDense(at, size, m, line.byteOffset, marginsAt, alongsAt);
    else kernels.projectSparse(at, size, line.byteOffset, marginsAt, alongsAt);
    const listed = kernels.listCrossings(marginsAt, alongsAt, size, longest, tie, list.byteOffset);
    const gone = band.start - start;
    let count = 0;
    for (let g = 0; g < listed; g++) {
      const h = list[g];
      if (h < gone || h >= size) continue;
      variables[count] = members[start + h];
      keys[count] = margins[h];
      weights[count++] = alongs[h];
    }
    return count;
  }

  private loadDense({ rewards, consumption, size, centre }: Band): boolean {
    const { entries, start } = this;
    const m = centre.length;
    if ((size - start + 3) * (m + 1) > PANEL_ROOM) return false;
    for (let h = this.size; h < size; h++) {
      const at = ((h - start) & ~3) * (m + 1) + ((h - start) & 3);
      entries[at] = rewards[h];
      for (let i = 0; i < m; i++) entries[at + 4 + 4 * i] = consumption[h * m + i];
    }
    this.size = size;
    return true;
  }

  private loadSparse({ members, rewards, size }: Band, lists: SparseScans): boolean {
    const { entries, words } = this;
    const { starts, resources, amounts } = lists;
    for (; this.size < size; this.size++) {
      const from = starts[members[this.size]];
      const count = starts[members[this.size] + 1] - from;
      const head = this.filled;
      if (head + 2 * (count + 1) > PANEL_ROOM) return false;
      entries[head] = rewards[this.size];
      words[2 * head + 2] = count;
      for (let g = 0, at = head + 2; g < count; g++, at += 2) {
        entries[at] = amounts[from + g];
        words[2 * at + 2] = resources[from + g];
      }
      this.filled += 2 * (count + 1);
    }
    return true;
  }
}

export const sharedPanel = onSimd((simd) => new Panel(simd));
