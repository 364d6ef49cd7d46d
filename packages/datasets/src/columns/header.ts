import { LIMITS, overLimit, quote, suggest } from "@regretlab/base";
import { isNumber } from "../fields/numbers.ts";
import { placeOf, placesOf } from "./names.ts";
import { asFlag, type TableOptions } from "./settings.ts";
import { type Cell, isBlank, refuse, type Sheet, textOf } from "./sheet.ts";

type Rows = readonly (readonly Cell[])[];

export const widthOf = (cells: readonly Cell[] = []): number =>
  cells.filter((cell) => !isBlank(cell)).length;

const namesOf = (cells: readonly Cell[]): string[] => Array.from(cells, (cell) => textOf(cell));

function rewardIn(names: readonly string[], { reward = "reward" }: TableOptions): number {
  const exact = placeOf(String(reward), names);
  if (exact >= 0) return exact;
  // As in "Reward (EUR)", "reward €" and NumPy's "# reward".
  const bare = names.map((name) => name.slice(0, 200).replace(/^#|[([][^([]*[)\]]$|\p{Sc}$/gu, ""));
  const at = placeOf(String(reward), bare);
  return placeOf(String(reward), bare.slice(at + 1)) < 0 ? at : -1;
}

/** The place of the header among a table's first rows, or -1. A title may name the reward too. */
export function findHeader(rows: Rows, options: TableOptions): number {
  let [header, reward] = [-1, -1];
  for (const [at, cells] of rows.entries()) {
    if (header >= 0 && isNumber(cells[reward])) break;
    const found = rewardIn(namesOf(cells.slice(0, LIMITS.columns)), options);
    if (found < 0 || widthOf(cells) < Math.max(2, widthOf(rows[header]))) continue;
    if (header < 0 || !cells.some(isNumber)) [header, reward] = [at, found];
  }
  return header;
}

/** For first rows in which `findHeader` found none. */
export function refuseHeader(rows: Rows, sheet: Sheet, options: TableOptions): never {
  const widths = rows.map((cells) => widthOf(cells));
  const at = widths.indexOf(Math.max(0, ...widths));
  if (!widths[at]) refuse(sheet, 1, "the file has no orders");
  const names = namesOf(rows[at].slice(0, LIMITS.columns)).filter(Boolean);
  if (rewardIn(names, options) >= 0) refuse(sheet, at + 1, NO_RESOURCE);
  const { reward = "reward", showSetting = asFlag } = options;
  const cause = missing(String(reward), names);
  return refuse(
    sheet,
    at + 1,
    `${cause} ${showSetting("reward", "NAME")} names the column of rewards.`,
  );
}

export const NO_RESOURCE = "the header has no column for a resource";

function missing(name: string, names: readonly string[]): string {
  const known = names.filter(Boolean).map((one) => one.slice(0, 80));
  return `the header has no column ${quote(name)}.${suggest(name, known).replace("Known", "It has")}`;
}

/** What the header and the settings say of each column. */
export interface Header {
  readonly row: number;
  readonly names: readonly string[];
  readonly reward: number;
  /** -1 if there is none. */
  readonly time: number;
  /** The column of dates, if the user has named one beside that of the times of day. Else -1. */
  readonly day: number;
  /** The columns that may be resources. Their cells decide, unless they are `named`. */
  readonly candidates: readonly number[];
  readonly named: ReadonlySet<number>;
  /** The user has said which columns are resources. */
  readonly isChosen: boolean;
  /** The others, each with the reason. */
  readonly leftOut: ReadonlyMap<number, string>;
}

export function readHeader(
  cells: readonly Cell[],
  row: number,
  sheet: Sheet,
  options: TableOptions,
): Header {
  const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (width > LIMITS.columns) {
    refuse(sheet, row, overLimit("the number of columns", width, LIMITS.columns));
  }
  const names = namesOf(cells.slice(0, LIMITS.columns));
  const { like, resources, withCapacity } = options;
  const find = (pattern: string | number, mayLack = false): number[] => {
    const places = placesOf(String(pattern), names);
    return places.length > 0 || mayLack
      ? places
      : refuse(sheet, row, missing(String(pattern), names));
  };
  const exactly = (list: readonly (string | number)[] = []): number[] =>
    list.map((name) => placeOf(String(name), names));

  const chosen = (resources ?? withCapacity)?.flatMap((name) => find(name));
  const named = new Set(
    exactly([...(resources ?? withCapacity ?? []), ...(like?.resources ?? [])]),
  );
  const ignored = new Set(options.ignore?.flatMap((name) => find(name, like !== undefined)));
  const unused = new Set(exactly(like?.leftOut));
  const reward = rewardIn(names, options);
  const parts = String(options.time).split(",");
  const isPair = parts.length === 2 && placeOf(String(options.time), names) < 0;
  const day = isPair ? find(parts[0])[0] : -1;
  let time =
    options.time === undefined ? placeOf("time", names) : find(isPair ? parts[1] : options.time)[0];
  // A resource may well be called time.
  if (ignored.has(time) || (options.time === undefined && named.has(time))) time = -1;
  if (time === reward || named.has(reward) || (time >= 0 && named.has(time))) {
    const twice = time === reward || named.has(reward) ? reward : time;
    refuse(sheet, row, "it can be only one of reward, time and resource", names[twice]);
  }

  const leftOut = new Map<number, string>();
  const candidates = [...names.keys()].filter((at) => {
    if (at === reward || at === time || at === day) return false;
    if (ignored.has(at)) leftOut.set(at, "ignored");
    else if (chosen && !chosen.includes(at))
      leftOut.set(at, resources ? "not named" : "no capacity given");
    else if (unused.has(at) && !named.has(at)) leftOut.set(at, "as in the orders");
    return !leftOut.has(at);
  });
  if (!candidates.some((at) => names[at])) refuse(sheet, row, NO_RESOURCE);
  return {
    row,
    names,
    reward,
    time,
    day,
    candidates,
    named,
    isChosen: chosen !== undefined,
    leftOut,
  };
}
