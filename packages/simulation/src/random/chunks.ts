import { Stream, type Uniforms } from "./stream.ts";

/** This many uniforms fit in the L1 cache. */
const CHUNK_SIZE = 2048;
/** With fewer orders in a chunk, resuming a stream would cost more than drawing from it. */
const FEWEST_ROWS = 16;

/** One buffer serves every path, since no two are drawn at once. */
let buffer = new Float64Array(CHUNK_SIZE);

/**
 * Draws a uniform from each stream for each of `count` orders, a chunk at a time. `use` is given
 * the chunk of the orders `first` to `end - 1`, with a row for each.
 */
export function forEachChunk(
  streams: readonly Uniforms[],
  count: number,
  use: (chunk: Float64Array, first: number, end: number) => void,
): void {
  const width = streams.length;
  const rows = Math.max(FEWEST_ROWS, Math.floor(CHUNK_SIZE / (width || 1)));
  if (buffer.length < rows * width) buffer = new Float64Array(rows * width);
  for (let first = 0; first < count; first += rows) {
    const end = Math.min(count, first + rows);
    const size = (end - first) * width;
    for (let column = 0; column < width; column++) {
      const stream = streams[column];
      if (stream instanceof Stream) stream.fill(buffer, column, width, size);
      else for (let at = column; at < size; at += width) buffer[at] = stream.uniform();
    }
    use(buffer, first, end);
  }
}
