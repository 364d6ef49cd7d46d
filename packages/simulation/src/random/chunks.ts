import { Stream, type Uniforms } from "./stream.ts";

/** So many uniforms fit the processor's nearest cache. */
const BLOCK = 2048;
/** With fewer orders in a block, taking up a stream again would cost more than drawing from it. */
const FEWEST_ROWS = 16;

/** One serves every path, since no two are drawn at once. */
let block = new Float64Array(BLOCK);

/**
 * Draws a uniform from each stream for each of `count` orders, a block at a time. `use` is given the
 * block of the orders `first` to `end - 1`, with a row for each.
 */
export function inBlocks(
  streams: readonly Uniforms[],
  count: number,
  use: (block: Float64Array, first: number, end: number) => void,
): void {
  const width = streams.length;
  const rows = Math.max(FEWEST_ROWS, Math.floor(BLOCK / (width || 1)));
  if (block.length < rows * width) block = new Float64Array(rows * width);
  for (let first = 0; first < count; first += rows) {
    const end = Math.min(count, first + rows);
    const size = (end - first) * width;
    for (let column = 0; column < width; column++) {
      const stream = streams[column];
      if (stream instanceof Stream) stream.fill(block, column, width, size);
      else for (let at = column; at < size; at += width) block[at] = stream.uniform();
    }
    use(block, first, end);
  }
}
