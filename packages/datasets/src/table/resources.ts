import { LIMITS, overLimit, quote } from "@regretlab/base";
import { type Header, NO_RESOURCE } from "../columns/header.ts";
import type { NumberColumn } from "../columns/number-column.ts";
import { asFlag, type TableOptions } from "../columns/settings.ts";
import { refuse, type Sheet, some } from "../columns/sheet.ts";

/** Names that no resource has, and names that one seldom has. They are matched word by word. */
const ID =
  /^id\b|\b(id|uuid|pnr|zip|postcode|phone)$|^(unnamed: \d+|#|(booking|order|customer|user|row)id)$/;
const MAYBE_ID =
  /(\b(no|nr|num|number|code|ref|reference|key|index|idx|year|yr)|#|nummer)$|^(row|line|order|booking|reservation|customer|invoice|j|n°)$/;
const REMARKS = /^(notes?|comments?|remarks?|description)$/i;
const CALENDAR = /^(month|week|quarter|weekday)$|\b(date|timestamp)$/;

/** Fewer values than this may count up, or all differ, by chance. */
const TELLING = 10;

export interface Choice {
  /** Places in the header. */
  readonly resources: readonly number[];
  readonly leftOut: ReadonlyMap<number, string>;
  readonly warnings: readonly string[];
}

/** Which of the candidates are resources. Where that is in doubt, the user has to say, or is warned. */
export function chooseResources(
  header: Header,
  columns: ReadonlyMap<number, NumberColumn>,
  places: Uint32Array,
  sheet: Sheet,
  options: TableOptions,
): Choice {
  const { names, named, row } = header;
  const { showSetting = asFlag } = options;
  const leftOut = new Map(header.leftOut);
  const column = (at: number): NumberColumn => columns.get(at) as NumberColumn;
  let numeric = header.candidates.filter((at) => {
    if (named.has(at)) return true;
    if (column(at).isText) leftOut.set(at, "text");
    return !leftOut.has(at) && (names[at] !== "" || column(at).numbers > 0);
  });
  // An empty column is a resource that no order uses, unless its name or the capacities deny it.
  const filled = numeric.filter(
    (at) => named.has(at) || column(at).numbers > 0 || column(at).firstText,
  );
  const areListed = filled.length > 1 && filled.length === options.capacities;
  numeric = numeric.filter((at) => {
    if (!filled.includes(at) && (areListed || REMARKS.test(names[at]))) leftOut.set(at, "empty");
    return !leftOut.has(at);
  });
  // A capacity for each column of numbers says that each is a resource.
  const isSettled = numeric.length > 1 && numeric.length === options.capacities;
  // Programs write bare tables of numbers, and rely on their columns being resources.
  const isBare = leftOut.size === 0 && options.reward === undefined;
  const warnings: string[] = [];
  const resources = numeric.filter((at) => {
    const name = names[at];
    if (named.has(at) || (isSettled && name)) return true;
    if (name === "") {
      if (at > 0 || !lookOf(column(at), places).areDistinct) {
        const cause = `column ${at + 1} has numbers but no name; name it, or give ${showSetting("resources", "NAMES")}`;
        refuse(sheet, row, cause);
      }
      leftOut.set(at, "an index");
      return false;
    }
    const words = name
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .toLowerCase()
      .replace(/[_.-]/g, " ")
      .trim();
    const byName = MAYBE_ID.test(words);
    const values = ID.test(words) ? undefined : lookOf(column(at), places);
    if (!values || (byName && (values.areYears || (values.areDistinct && values.like)))) {
      leftOut.set(at, values?.areYears ? "a year" : "an id");
      return false;
    }
    const doubt =
      values.like ?? ((byName || CALENDAR.test(words)) && values.arePositive && "an id or a date");
    if (!doubt || numeric.length === 1) return true;
    const advice = `give ${showSetting("ignore", quote(name))}, or name the resources with ${showSetting("resources", "NAMES")}`;
    if (!isBare)
      refuse(sheet, row, `it looks like ${doubt}, and not like a resource; ${advice}`, name);
    warnings.push(
      `warning: ${quote(name)} counts as a resource, but looks like ${doubt}; ${advice}.`,
    );
    return true;
  });
  if (resources.length === 0) {
    const others = describe(leftOut, names);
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

interface Look {
  /** Whole numbers from 1, with no zero or empty cell. */
  readonly arePositive: boolean;
  readonly areDistinct: boolean;
  readonly areYears: boolean;
  readonly like?: string;
}

function lookOf(column: NumberColumn, places: Uint32Array): Look {
  const count = places.length;
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < count; at++) {
    const value = column.get(places[at]);
    if (!Number.isInteger(value))
      return { arePositive: false, areDistinct: false, areYears: false };
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  const areDistinct =
    most - least >= count - 1 &&
    new Float64Array(count)
      .map((_, k) => column.get(places[k]))
      .sort()
      .every((value, k, all) => value !== all[k - 1]);
  const areYears = least > 2000 && most < 2048 && most - least < 10;
  const isRun = most - least < 1.2 * count || (least >= 10_000 && most < 1.2 * least);
  const isId = count >= TELLING && areDistinct && isRun;
  const like = isId ? "an id" : areYears && count >= TELLING ? "a year" : undefined;
  return { arePositive: least > 0, areDistinct, areYears, like };
}

/** The columns that were left out, by reason. Those without a name were never wanted. */
export function describe(leftOut: ReadonlyMap<number, string>, names: readonly string[]): string {
  const groups = new Map<string, string[]>();
  for (const [at, reason] of [...leftOut].sort(([a], [b]) => a - b)) {
    if (!names[at] && reason !== "text" && reason !== "an index") continue;
    groups.set(reason, [...(groups.get(reason) ?? []), names[at] || `column ${at + 1}`]);
  }
  return [...groups].map(([reason, all]) => `${some(all, 50)} (${reason})`).join("; ");
}
