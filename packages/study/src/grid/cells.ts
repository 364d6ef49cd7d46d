import { LIMITS, overLimit } from "@regretlab/base";
import type { Values } from "@regretlab/simulation";
import type { ModelReader } from "../model/model-reader.ts";
import type { Design } from "../resolved/study.ts";
import { StudyFormula } from "../schema/formula.ts";
import type { StudyFile } from "../schema/schema.ts";
import type { Fail } from "../yaml/document.ts";
import { cellsAtAPoint, checkRanges, expandDesign, valueAt } from "./design.ts";
import { expandGrid } from "./grid.ts";

/** Gives the cells of the design, or of the grid with any other parameter at the middle of its range. */
export function expandCells(
  file: StudyFile,
  axes: readonly string[],
  isDesign: boolean,
  fail: Fail,
): Values[] {
  const { sensitivity: design, grid, seed } = file;
  if (isDesign && !design) {
    fail(["sensitivity"], "it is missing; write one such as { ranges: { swing: [0, 1] } }");
  }
  if (design) checkRanges(design, fail);
  const held = Object.entries(design?.ranges ?? {})
    .filter(([name]) => isDesign || !Object.hasOwn(grid, name))
    .map(([name, range]) => [name, valueAt(name, range, 0.5)] as const);
  const settings = expandGrid(file, axes, new Map(held), fail);
  return isDesign && design ? expandDesign(design, settings, seed, fail) : settings;
}

/** Applies `exclude`, and checks each remaining cell against the limits on size. */
export function filterCells(
  file: StudyFile,
  grid: readonly Values[],
  reader: ModelReader,
  names: ReadonlySet<string>,
  design: Design | undefined,
  fail: Fail,
): { params: Values; m: number }[] {
  const exclude = new StudyFormula(file.exclude ?? 0, ["exclude"], { names }, fail);
  const needsResources = exclude.names.has("m") && !grid[0].has("m");
  const isKept = grid.map((params) => {
    const values = needsResources
      ? new Map(params).set("m", reader.countResources(params))
      : params;
    return exclude.value(values) === 0;
  });
  const blockSize = design ? design.points * cellsAtAPoint(design) : 1;
  if (isKept.some((kept, at) => kept !== isKept[at - (at % blockSize)])) {
    fail(["exclude"], "it drops some of a sensitivity design's points, which needs them all");
  }
  const cells = grid
    .filter((_, at) => isKept[at])
    .map((params) => ({ params, m: reader.countResources(params) }));
  for (const { params, m } of cells) {
    const entries = Number(params.get("n")) * m;
    if (entries > LIMITS.entries) fail(["grid", "n"], overLimit("n × m", entries, LIMITS.entries));
    if (file.offline === "integer" && entries > LIMITS.integerEntries) {
      fail(
        ["offline"],
        overLimit("for the integer optimum, n × m", entries, LIMITS.integerEntries),
      );
    }
  }
  return cells;
}
