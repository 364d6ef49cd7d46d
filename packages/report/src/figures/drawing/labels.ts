// Measures, wraps and formats the text of figures. Numbers are not left to d3-format: to three
// digits it writes 1,003.2 as 1e+3, and its SI prefixes make a regret of 0.683 read 683m.

import type { Params } from "@regretlab/api";
import { grouped, rounded } from "@regretlab/base";
import { widthOf } from "../../tables/table.ts";
import { FONT_SIZE } from "./style.ts";

/** A long name must not crowd out its value. */
const NAME_ROOM = 110;
const graphemes = new Intl.Segmenter("en");

function splitLetters(text: string): string[] {
  return /^[ -~]*$/.test(text) ? [...text] : [...graphemes.segment(text)].map((one) => one.segment);
}

function ems(letter: string): number {
  if (/^[ .,:;!|'ijlftI()[\]/-]$/.test(letter)) return 0.31;
  if (/^[mwMW@%…]$/.test(letter)) return 0.95;
  if (/^[A-Z&]$/.test(letter)) return 0.73;
  if (widthOf(letter) > 1) return 1.25;
  return letter <= "~" ? 0.57 : 0.68;
}

/** Overestimates a little the width in Helvetica, in pixels. The server has no font to measure. */
export function measureText(text: string): number {
  return FONT_SIZE * splitLetters(text).reduce((sum, letter) => sum + ems(letter), 0);
}

function countThatFits(letters: readonly string[], room: number): number {
  let used = 0;
  const count = letters.findIndex((letter) => {
    used += FONT_SIZE * ems(letter);
    return used > room;
  });
  return count < 0 ? letters.length : Math.max(1, count);
}

/** Cuts the middle, since labels that are alike often differ at the end. */
export function shorten(text: string, room: number): string {
  if (measureText(text) <= room) return text;
  const letters = splitLetters(text);
  const half = (room - FONT_SIZE) / 2;
  const [head, tail] = [letters, letters.toReversed()].map((some) => countThatFits(some, half));
  return [...letters.slice(0, head), "…", ...letters.slice(-tail)].join("");
}

/** Breaks text into at most `most` lines, after a comma if it can, or else a space or hyphen. */
export function wrap(text: string, room: number, most: number): string[] {
  const line = text.replace(/\s+/g, " ").trim();
  if (most === 1 || measureText(line) <= room) return [shorten(line, room)];
  const letters = splitLetters(line);
  const count = countThatFits(letters, room);
  const gap = letters.slice(0, count).findLastIndex((letter) => " -".includes(letter)) + 1;
  const comma =
    letters.slice(0, count).findLastIndex((one, at) => one === "," && letters[at + 1] === " ") + 1;
  const end = [comma, gap].find((at) => at > count / 2) ?? count;
  const rest = wrap(letters.slice(end).join(""), room, most - 1);
  return [letters.slice(0, end).join("").trimEnd(), ...rest];
}

export function formatNumber(value: number, digits = 6): string {
  const size = Math.abs(value);
  const short = Number(rounded(size, digits));
  const isPlain = size === 0 || (short >= 1e-3 && short < 1e7);
  const plain = short >= 1000 && Number.isInteger(short) ? grouped(short) : String(short);
  const text = isPlain ? plain : short.toExponential().replace("+", "");
  return `${value < 0 ? "-" : ""}${text}`.replaceAll("-", "−");
}

/** Keeps three digits, or all before the point, so that 1,003 does not read as 1,000. */
export function formatBriefly(value: number): string {
  const size = Math.abs(value);
  return size >= 1000 && size < 1e7 ? formatNumber(Math.round(value), 7) : formatNumber(value, 3);
}

const MOST_DIGITS = 15;

/** Keeps values as they were typed. Computed ones, such as thirds, get enough digits to differ. */
export function chooseDigits(values: readonly number[]): number {
  if (values.every((value) => Number.isInteger(value) || Number(rounded(value, 6)) === value))
    return MOST_DIGITS;
  const count = new Set(values).size;
  let digits = 4;
  while (digits < MOST_DIGITS && new Set(values.map((one) => rounded(one, digits))).size < count)
    digits++;
  return digits;
}

export function formatParams(
  params: Params,
  names: string[],
  digits?: Map<string, number>,
): string {
  const format = (name: string): string => {
    const value = params[name];
    if (typeof value === "string") return value;
    return formatNumber(value, digits?.get(name) ?? chooseDigits([value]));
  };
  return names.map((name) => `${shorten(name, NAME_ROOM)} = ${format(name)}`).join(", ");
}
