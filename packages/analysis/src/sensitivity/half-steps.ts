import { cellsAtAPoint, type Study } from "@regretlab/study";

export const HALF_STEPS =
  "An earlier version made this Morris design, with every step half of the range. " +
  "That hides an effect which repeats over such a step.";

const isWhole = (name: string): boolean => name === "n" || name === "m";

/** Whether a Morris design is from before the radial one, and may mislead. Only its cells can tell. */
export function hasHalfSteps({ design, cells }: Study): boolean {
  if (design?.method !== "morris") return false;
  const [ranges, size] = [Object.entries(design.ranges), cellsAtAPoint(design)];
  // No period hides among two or three values.
  if (ranges.every(([name, [low, high]]) => isWhole(name) && high - low < 3)) return false;
  return ranges.every(([name, [low, high]], i) => {
    const width = high - low + Number(isWhole(name));
    const slack = isWhole(name) ? 0.5 : width / 1000;
    for (let at = 0; at < cells.length; at += size) {
      const step = Math.abs(
        Number(cells[at + 1 + i].params[name]) - Number(cells[at].params[name]),
      );
      if (Math.abs(step - width / 2) > slack) return false;
    }
    return true;
  });
}
