import { LIMITS, overLimit, quote } from "@regretlab/base";
import { NO_RESOURCE } from "../columns/header.ts";
import type { NumberColumn } from "../columns/number-column.ts";
import { listFirst, refuse } from "../columns/sheet.ts";
import type { TableReader } from "./table-reader.ts";

/** No resource has a name that matches ID, and few have one that matches MAYBE_ID or CALENDAR. */
const ID =
  /^id\b|\b(id|uuid|pnr|zip|postcode|phone)$|^(unnamed: \d+|#|(booking|order|customer|user|row)id)$/;
const MAYBE_ID =
  /(\b(no|nr|num|number|code|ref|reference|key|index|idx|year|yr)|#|nummer)$|^(row|line|order|booking|reservation|customer|invoice|j|n°)$/;
const CALENDAR = /^(month|week|quarter|weekday)$|\b(date|timestamp)$/;
const REMARKS = /^(notes?|comments?|remarks?|description)$/i;

/** Fewer values than this may count up, or all differ, by chance. */
const MIN_VALUES = 10;

/** Decides which columns are resources, by their indices. An unclear one is an error or a warning. */
export function chooseResources(
  { sheet, header, candidates, times }: TableReader,
  kept: Uint32Array,
): { resources: number[]; leftOut: Map<number, string>; warnings: string[] } {
  const { names, named, row } = header;
  const { options, show } = sheet;
  const leftOut = new Map(header.leftOut);
  let numeric = [...candidates].filter(([at, { name, isText, numberCount }]) => {
    if (at === times?.day) return false;
    if (named.has(at)) return true;
    if (isText) leftOut.set(at, "text");
    return !isText && (name !== "" || numberCount > 0);
  });
  // An empty column is a resource that no order uses, unless its name or the capacities deny it.
  const empty = numeric.filter(([at, one]) => !(named.has(at) || one.numberCount || one.firstText));
  const matchesCapacities = (count: number): boolean => count > 1 && count === options.capacities;
  for (const [at, { name }] of empty) {
    if (matchesCapacities(numeric.length - empty.length) || REMARKS.test(name))
      leftOut.set(at, "empty");
  }
  numeric = numeric.filter(([at]) => !leftOut.has(at));
  // Programs write tables that hold only numbers, and rely on every column being a resource.
  const isAllNumeric = leftOut.size === 0 && options.reward === undefined;
  // The last row may be a total that was kept, whose value would hide an id.
  const sample = kept.length > 3 ? kept.subarray(0, -1) : kept;
  const nameThem = show("resources", "NAMES");
  const warnings: string[] = [];
  for (const [at, column] of numeric) {
    const { name } = column;
    if (named.has(at) || (name && matchesCapacities(numeric.length))) continue;
    if (name === "") {
      const cause = `column ${at + 1} has numbers but no name; name it, or give ${nameThem}`;
      if (at > 0 || !profileColumn(column, sample).areDistinct) refuse(sheet, row, cause);
      leftOut.set(at, "an index");
      continue;
    }
    const { is, resembles } = classifyColumn(column, sample);
    if (is) leftOut.set(at, is);
    if (!resembles || numeric.length === 1) continue;
    const advice = `give ${show("ignore", quote(name))}, or name the resources with ${nameThem}`;
    const cause = `it looks like ${resembles}, and not like a resource; ${advice}`;
    if (!isAllNumeric) refuse(sheet, row, cause, name);
    warnings.push(
      `warning: ${quote(name)} counts as a resource, but looks like ${resembles}; ${advice}.`,
    );
  }
  const resources = numeric.map(([at]) => at).filter((at) => !leftOut.has(at));
  if (resources.length === 0) {
    const others = describeLeftOut(leftOut, names);
    refuse(sheet, row, NO_RESOURCE + (others && `; left out: ${others}`));
  }
  if (resources.length > LIMITS.resources) {
    refuse(sheet, row, overLimit("the number of resources", resources.length, LIMITS.resources));
  }
  const lower = names.map((name) => name.toLowerCase());
  for (const at of [header.reward, header.time, ...resources]) {
    if (lower.indexOf(lower[at]) === lower.lastIndexOf(lower[at])) continue;
    refuse(sheet, row, `the column ${quote(names[lower.lastIndexOf(lower[at])])} is given twice`);
  }
  return { resources, leftOut, warnings };
}

/** Says what a column is, or only resembles, if its name or its values do not suit a resource. */
function classifyColumn(
  column: NumberColumn,
  rows: Uint32Array,
): { is?: string; resembles?: string } {
  const words = column.name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .replace(/[_.-]/g, " ")
    .trim();
  if (ID.test(words)) return { is: "an id" };
  const { arePositive, areIds, areYears } = profileColumn(column, rows);
  const hasIdName = MAYBE_ID.test(words);
  if (hasIdName && (areYears || areIds)) return { is: areYears ? "a year" : "an id" };
  if (areIds) return { resembles: "an id" };
  if (areYears && rows.length >= MIN_VALUES) return { resembles: "a year" };
  const isSuspect = arePositive && (hasIdName || CALENDAR.test(words));
  return isSuspect ? { resembles: "an id or a date" } : {};
}

/** Only a column of whole numbers has any of these properties. */
function profileColumn(
  column: NumberColumn,
  rows: Uint32Array,
): Partial<Record<"arePositive" | "areDistinct" | "areIds" | "areYears", boolean>> {
  const count = rows.length;
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < count; at++) {
    const value = column.get(rows[at]);
    if (!Number.isInteger(value)) return {};
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  const isNew = (value: number, k: number, sorted: Float64Array): boolean =>
    value !== sorted[k - 1];
  const areDistinct = most - least >= count - 1 && column.pick(rows).sort().every(isNew);
  const areClose = most - least < 1.2 * count || (least >= 10_000 && most < 1.2 * least);
  return {
    arePositive: least > 0,
    areDistinct,
    areIds: count >= MIN_VALUES && areDistinct && areClose,
    areYears: least > 2000 && most < 2048 && most - least < 10,
  };
}

/** Lists the columns by reason. One without a name is mentioned only if it has content. */
export function describeLeftOut(
  leftOut: ReadonlyMap<number, string>,
  names: readonly string[],
): string {
  const groups = new Map<string, string[]>();
  for (const [at, reason] of [...leftOut].sort(([a], [b]) => a - b)) {
    if (!names[at] && reason !== "text" && reason !== "an index") continue;
    groups.set(reason, [...(groups.get(reason) ?? []), names[at] || `column ${at + 1}`]);
  }
  return [...groups].map(([reason, all]) => `${listFirst(all, 50)} (${reason})`).join("; ");
}
