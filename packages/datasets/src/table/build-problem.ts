import { counted, quote } from "@regretlab/base";
import { allocateOrders } from "@regretlab/lp";
import { type NumberColumn, resolveSeparators } from "../columns/number-column.ts";
import { listFirst, refuse } from "../columns/sheet.ts";
import type { Problem } from "../problem.ts";
import { chooseResources, describeLeftOut } from "./resources.ts";
import { dropSummaryRows } from "./summary-rows.ts";
import type { TableReader } from "./table-reader.ts";
import { orderByTime } from "./time-order.ts";

/** Turns a table into orders, once the reader has all its rows. */
export function buildProblem(reader: TableReader): Problem {
  const { sheet, header, rewards, candidates } = reader;
  const { names } = header;
  if (reader.count === 0) refuse(sheet, header.row, "the file has no orders");
  const { kept: all, warning } = dropSummaryRows(reader);
  rewards.check(sheet);
  const { resources, leftOut, warnings } = chooseResources(reader, all);
  const columns = resources.map((at) => candidates.get(at) as NumberColumn);
  reader.checkLengths(Math.max(header.reward, header.time, ...resources), all);
  for (const column of columns) {
    const ignore = sheet.show("ignore", quote(column.name));
    column.check(sheet, `; if the column is no resource, give ${ignore}`);
  }
  const timeColumns = reader.times ? [reader.times.numbers] : [];
  const assumed = resolveSeparators([rewards, ...columns, ...timeColumns], sheet);
  const { kept, times, clock, note } = orderByTime(reader, resolveEmptyRewards(reader, all));

  const [n, m] = [kept.length, columns.length];
  const orders = { ...allocateOrders(n, m), times };
  for (let j = 0; j < n; j++) {
    const k = kept[j];
    orders.rewards[j] = rewards.get(k);
    for (let i = 0; i < m; i++) orders.consumption[j * m + i] = columns[i].get(k);
  }

  const resourceNames = columns.map(({ name }) => name);
  const day = reader.times?.day ?? -1;
  const time = times ? `time: ${day < 0 ? "" : `${names[day]} and `}${names[header.time]}; ` : "";
  const others = describeLeftOut(new Map([...leftOut].filter(([at]) => at !== day)), names);
  const notes = [
    `${counted(n, "order")}; reward: ${rewards.name}; ${time}resources: ${resourceNames.join(", ")}.`,
    others && `columns left out: ${others}.`,
    ...[...reader.skipped].map(([why, rows]) => `rows left out: ${listFirst(rows)} (${why}).`),
    ...assumed,
    ...warnings,
    warning,
    note,
    times && reader.times?.unusedTimesNote,
  ];
  return {
    orders,
    resources: resourceNames,
    capacity: undefined,
    notes: notes.filter(Boolean).map((line) => `${sheet.name}: ${line}`),
    rows: kept.map((k) => reader.rowNumbers.get(k)),
    leftOut: [...leftOut.keys()].map((at) => names[at]).filter(Boolean),
    clock,
  };
}

/** Leaves out the rows with no reward, or sets their reward to 0, as the user has asked. */
function resolveEmptyRewards(reader: TableReader, all: Uint32Array): Uint32Array {
  const { rewards, rowNumbers, sheet } = reader;
  const { options, show } = sheet;
  const isEmpty = (k: number): boolean => Number.isNaN(rewards.get(k));
  for (const k of all.filter(isEmpty)) {
    if (options.emptyReward === "zero") rewards.set(k, 0);
    else if (options.emptyReward === "skip") reader.skip(rowNumbers.get(k), "no reward");
    else {
      const cause =
        `the cell is empty; give ${show("emptyReward", "skip")} to leave out such rows, ` +
        `or ${show("emptyReward", "zero")} to count it as 0`;
      refuse(sheet, rowNumbers.get(k), cause, rewards.name);
    }
  }
  const kept = all.some(isEmpty) ? all.filter((k) => !isEmpty(k)) : all;
  return kept.length > 0 ? kept : refuse(sheet, reader.header.row, "the file has no orders");
}
