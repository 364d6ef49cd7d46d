// Helpers for property tests that damage a sound input at random.
import { writeFileSync } from "node:fs";
import { InputError } from "@regretlab/base";
import fc from "fast-check";
import { expect } from "vitest";
import { fileWith } from "./helpers.ts";

export const runs = (count) => ({ seed: 1, numRuns: count });

export const PIECES = [
  ...'\n\r\t ,;."-/:%€()0189eT\0\x1b\uFEFF\uD800',
  ...["", "reward", "time", "Total", "1e308", "1e999", "1,234", "03/04/17", "12:00", "99999999999"],
];

/** The text with a few pieces put in, each in place of a few characters. */
export function damaged(text, pieces = PIECES) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(5), fc.constantFrom(...pieces));
  return fc
    .array(fc.noBias(edit), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut), text),
    );
}

export function damagedBytes(bytes) {
  const edit = fc.noBias(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)));
  const length = fc.nat(bytes.length);
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 4 }), length).map(([edits, end]) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of edits) copy[at] = byte;
    return edits.length === 4 ? copy.subarray(0, end) : copy;
  });
}

/** Each content gives a result that passes `check`, or a message that starts with the file. Both occur. */
export async function survives(contents, count, check) {
  const file = fileWith("");
  const outcomes = new Set();
  const property = fc.asyncProperty(contents, async ([content, options]) => {
    writeFileSync(file, content);
    try {
      await check(file, options);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message.startsWith(file), error.message).toBe(true);
      expect(error.message).not.toMatch(/undefined|NaN|\[object/);
      outcomes.add("refused");
    }
  });
  await fc.assert(property, runs(count));
  expect(outcomes.size).toBe(2);
}
