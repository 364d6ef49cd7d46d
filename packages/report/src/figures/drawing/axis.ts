// An axis holds a domain and candidate ticks. Linear ticks are d3's, but the choice among them is
// ours, since d3 does not measure labels. Log ticks are ours too: asked for five from 8 to 90,
// d3's log scale labels 10, 20, 30 and 40, and leaves the upper third of the axis bare.

import { rounded } from "@regretlab/base";
import { ticks as d3Ticks, extent, range } from "d3-array";
import type { Sentence } from "./figure.ts";
import { formatNumber, measureText } from "./labels.ts";
import { listNumbers, type PointRange, toRanges } from "./marks.ts";

type Maybe = number | null | undefined;

export interface Axis {
  readonly label: string;
  readonly type: "linear" | "log";
  readonly domain: readonly [number, number];
  /** Candidate lists of ticks. The first whose labels have room is used. */
  readonly ticks: readonly (readonly number[])[];
  /** On a log axis, the place set apart for what is too small for it, such as 0. */
  readonly floor?: { readonly place: number; readonly text: string };
  /** What a caption must say about the axis. */
  readonly notes?: readonly Sentence[];
  /** Labels ticks that are indices of values, as in a heat map. Such an axis has no grid. */
  format?(tick: number): string;
  /** Clamps a value to the domain, or moves it to the floor. */
  place(value: number): number;
}

const finite = (values: readonly Maybe[]): number[] =>
  values.filter((value): value is number => Number.isFinite(value));

export function findExtent(values: readonly Maybe[]): [number, number] {
  const [least = Infinity, most = -Infinity] = extent(finite(values));
  return [least, most];
}

const decimal = (digits: number, exponent: number): number => Number(`${digits}e${exponent}`);

const MOST_TICKS = 8;

/** Lists round, evenly spaced ticks, from the densest to the sparsest. */
function linearTicks(low: number, high: number): number[][] {
  const lists = range(MOST_TICKS + 2, 0, -1).map((count) => d3Ticks(low, high, count));
  return lists.filter(({ length }) => length > 0 && length <= MOST_TICKS);
}

function logTicks(low: number, high: number): number[][] {
  const decades = range(Math.floor(Math.log10(low)), Math.log10(high) + 1);
  const at = (digits: number[], every = 1): number[] =>
    decades
      .filter((exponent) => exponent % every === 0)
      .flatMap((exponent) => digits.map((digit) => decimal(digit, exponent)))
      .filter((tick) => tick >= low && tick <= high);
  if (at([1, 2, 5]).length < 3) return linearTicks(low, high);
  const lists = [at([1, 2, 5]), at([1, 3]), ...[1, 2, 3, 5, 10, 50].map((every) => at([1], every))];
  return lists.filter(({ length }) => length > 1 && length <= MOST_TICKS);
}

export function linearAxis(label: string, values: readonly Maybe[], margin = 0.04): Axis {
  // If every value is 0, the axis must not suggest that a price or a regret could be negative.
  const [least, most] = finite(values).some((value) => value !== 0) ? findExtent(values) : [0, 1];
  const isFlat = most - least <= 1e-9 * Math.abs(most);
  const room = isFlat ? Math.abs(most) / 10 : margin * (most - least);
  const [low, high] = [least - room, most + room];
  const place = (value: number): number => Math.min(high, Math.max(low, value));
  return { label, type: "linear", domain: [low, high], ticks: linearTicks(low, high), place };
}

/**
 * Spans every value, or those within `decades` of the largest. Long intervals are cut below.
 * A negative value has no place on it, so then the axis is linear.
 */
export function logAxis(label: string, ranges: readonly PointRange[], decades?: number): Axis {
  const values = finite(ranges.map(({ mean }) => mean));
  const all = finite(listNumbers(ranges));
  const [tiniest, largest] = findExtent(values.filter((value) => value > 0));
  if (tiniest === Infinity || values.some((value) => value < 0)) return zeroAxis(label, ranges);
  const bound = decades ? decimal(1, Math.floor(Math.log10(largest)) - decades) : 0;
  const limit = tiniest <= bound ? bound : 0;
  const [smallest] = findExtent(values.filter((value) => value > limit));
  const [lowest, most] = findExtent(all.filter((value) => value > limit));
  const least = Math.max(lowest, smallest / 10);
  const span = Math.max(Math.log(most) - Math.log(least), 0.2);
  const [low, high] = [least * Math.exp(-0.05 * span), most * Math.exp(0.05 * span)];
  const floor = values.some((value) => value <= limit)
    ? { place: least * Math.exp(-0.17 * span), text: `≤ ${formatNumber(limit)}` }
    : undefined;
  const notes = [
    floor && `The log axis is broken at the dotted line: what is ${floor.text} is drawn apart.`,
    (lowest < low || (!floor && all.some((value) => value <= limit))) &&
      "Intervals that reach 0, or come close to it, are cut at the end of the log axis.",
  ];
  return {
    label: `${label} (log scale)`,
    type: "log",
    domain: [floor ? floor.place * Math.exp(-0.05 * span) : low, high],
    ticks: logTicks(Math.max(low, limit * 1.01), high),
    floor,
    notes,
    place: (value) =>
      floor && value <= limit ? floor.place : Math.min(high, Math.max(low, value)),
  };
}

/** Uses a log scale only where a linear one would squash the small values together. */
export function autoAxis(label: string, ranges: readonly PointRange[]): Axis {
  const values = finite(ranges.map(({ mean }) => mean));
  const [least, most] = findExtent(values.filter((value) => value > 0));
  return most > 20 * least ? logAxis(label, ranges) : zeroAxis(label, ranges);
}

export function zeroAxis(label: string, ranges: readonly PointRange[]): Axis {
  return linearAxis(label, [0, ...listNumbers(ranges)]);
}

/** For a parameter of the grid, with a tick at each of its values if they have room. */
export function parameterAxis(name: string, values: readonly number[]): Axis {
  const own = [...new Set(values)].sort((a, b) => a - b);
  const [least, most] = findExtent(own);
  const isSpread = most > 20 * least && own[own.length >> 1] < most / 4;
  const axis =
    least > 0 && (name === "n" || isSpread) ? logAxis(name, toRanges(own)) : linearAxis(name, own);
  const isWhole = own.every(Number.isInteger);
  const round = axis.ticks.filter((ticks) => !isWhole || ticks.every(Number.isInteger));
  const isPlain =
    own.length <= MOST_TICKS && own.every((value) => Number(rounded(value, 7)) === value);
  return { ...axis, ticks: [...(isPlain ? [own] : []), ...round, ...axis.ticks] };
}

/** How far along the axis a place is, from 0 to 1. */
export function fractionAlong({ type, domain }: Axis, place: number): number {
  const [from, to, at] = [...domain, place].map((one) => (type === "log" ? Math.log(one) : one));
  return (at - from) / (to - from);
}

export function formatTick(axis: Axis, tick: number): string {
  if (axis.format) return axis.format(tick);
  return tick === axis.floor?.place ? axis.floor.text : formatNumber(tick, 12);
}

/** Chooses ticks whose labels do not touch, on an axis of this many pixels. */
export function chooseTicks(axis: Axis, length: number, side: "x" | "y"): number[] {
  const size = (tick: number): number =>
    side === "x" ? measureText(formatTick(axis, tick)) + 8 : 16;
  const apart = (a: number, b: number): boolean =>
    length * Math.abs(fractionAlong(axis, a) - fractionAlong(axis, b)) >= (size(a) + size(b)) / 2;
  const fits = (ticks: readonly number[]): boolean =>
    ticks.every((tick, at) => at === 0 || apart(ticks[at - 1], tick));
  const ticks = axis.ticks.find(fits) ?? axis.ticks.flat().slice(0, 1);
  const floor = axis.floor?.place;
  return floor ? [floor, ...ticks.filter((tick) => apart(floor, tick))] : [...ticks];
}
