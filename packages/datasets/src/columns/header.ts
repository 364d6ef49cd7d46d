import { LIMITS, overLimit, quote, suggest } from "@regretlab/base";
import { type Field, isBlank, toText } from "../fields/field.ts";
import { isNumber } from "../fields/numbers.ts";
import { findName, matchNames } from "./names.ts";
import type { TableOptions } from "./settings.ts";
import { refuse, type Sheet } from "./sheet.ts";

/** The header must be among this many first rows. */
export const HEAD_ROWS = 100;
export const NO_RESOURCE = "the header has no column for a resource";

/** A table's first rows. */
export type Head = readonly (readonly Field[])[];

/** The role of each column, by the header and the settings. A column that is absent has index -1. */
export interface Header {
  readonly row: number;
  readonly names: readonly string[];
  readonly reward: number;
  readonly time: number;
  /** The column of dates, if the user named one beside the times of day. */
  readonly day: number;
  /** The columns that may be resources. Their content decides, unless they are in `named`. */
  readonly candidates: readonly number[];
  readonly named: ReadonlySet<number>;
  /** The columns that are not used, each with the reason. */
  readonly leftOut: ReadonlyMap<number, string>;
}

export const countFilled = (fields: readonly Field[] = []): number =>
  fields.filter((field) => !isBlank(field)).length;

const toNames = (fields: readonly Field[]): string[] =>
  Array.from(fields.slice(0, LIMITS.columns), toText);

function findReward(names: readonly string[], { reward = "reward" }: TableOptions): number {
  const exact = findName(String(reward), names);
  if (exact >= 0) return exact;
  // This also finds "Reward (EUR)", "reward €" and NumPy's "# reward", if only one column fits.
  const bare = names.map((name) => name.slice(0, 200).replace(/^#|[([][^([]*[)\]]$|\p{Sc}$/gu, ""));
  const at = findName(String(reward), bare);
  return findName(String(reward), bare.slice(at + 1)) < 0 ? at : -1;
}

/** Gives the header's index, or -1. A title may name the reward too, so a later row can win. */
export function findHeader(head: Head, options: TableOptions): number {
  let [header, reward] = [-1, -1];
  for (const [at, fields] of head.entries()) {
    if (header >= 0 && isNumber(fields[reward])) break;
    const found = findReward(toNames(fields), options);
    if (found < 0 || countFilled(fields) < Math.max(2, countFilled(head[header]))) continue;
    if (header < 0 || !fields.some(isNumber)) [header, reward] = [at, found];
  }
  return header;
}

export function readHeader(head: Head, sheet: Sheet): Header {
  const { options } = sheet;
  const row = findHeader(head, options) + 1 || refuseMissingHeader(head, sheet);
  const width = head[row - 1].findLastIndex((field) => !isBlank(field)) + 1;
  if (width > LIMITS.columns) {
    refuse(sheet, row, overLimit("the number of columns", width, LIMITS.columns));
  }
  const names = toNames(head[row - 1]);
  const match = (pattern: string | number, isOptional = false): number[] => {
    const found = matchNames(String(pattern), names);
    if (found.length > 0 || isOptional) return found;
    return refuse(sheet, row, describeMissing(String(pattern), names));
  };
  const findAll = (list: readonly (string | number)[] = []): Set<number> =>
    new Set(list.map((name) => findName(String(name), names)));

  const { like, resources, withCapacity } = options;
  const patterns = resources ?? withCapacity;
  const chosen = patterns?.flatMap((name) => match(name));
  const named = findAll([...(patterns ?? []), ...(like?.resources ?? [])]);
  const ignored = new Set(options.ignore?.flatMap((name) => match(name, like !== undefined)));
  const unused = findAll(like?.leftOut);
  const reward = findReward(names, options);
  const pair = String(options.time).split(",");
  const isPair = pair.length === 2 && findName(String(options.time), names) < 0;
  const day = isPair ? match(pair[0])[0] : -1;
  const timeName = isPair ? pair[1] : options.time;
  let time = timeName === undefined ? findName("time", names) : match(timeName)[0];
  // A resource may be called "time".
  if (ignored.has(time) || (timeName === undefined && named.has(time))) time = -1;
  if (time === reward || named.has(reward) || (time >= 0 && named.has(time))) {
    const twice = named.has(reward) ? reward : time;
    refuse(sheet, row, "it can be only one of reward, time and resource", names[twice]);
  }

  const leftOut = new Map<number, string>();
  const candidates: number[] = [];
  const notChosen = resources ? "not named" : "no capacity given";
  for (const at of names.keys()) {
    if (at === reward || at === time || at === day) continue;
    if (ignored.has(at)) leftOut.set(at, "ignored");
    else if (chosen && !chosen.includes(at)) leftOut.set(at, notChosen);
    else if (unused.has(at) && !named.has(at)) leftOut.set(at, "as in the orders");
    else candidates.push(at);
  }
  if (!candidates.some((at) => names[at])) refuse(sheet, row, NO_RESOURCE);
  return { row, names, reward, time, day, candidates, named, leftOut };
}

/** Takes the widest row for the header that was meant, and says what it lacks. */
function refuseMissingHeader(head: Head, sheet: Sheet): never {
  const widths = head.map(countFilled);
  const at = widths.indexOf(Math.max(0, ...widths));
  if (!widths[at]) refuse(sheet, 1, "the file has no orders");
  const names = toNames(head[at]).filter(Boolean);
  if (findReward(names, sheet.options) >= 0) refuse(sheet, at + 1, NO_RESOURCE);
  const cause = describeMissing(String(sheet.options.reward ?? "reward"), names);
  const advice = `${sheet.show("reward", "NAME")} names the column of rewards.`;
  return refuse(sheet, at + 1, `${cause} ${advice}`);
}

function describeMissing(name: string, names: readonly string[]): string {
  const known = names.filter(Boolean).map((one) => one.slice(0, 80));
  return `the header has no column ${quote(name)}.${suggest(name, known).replace("Known", "It has")}`;
}
