import { InputError } from "@regretlab/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseNetwork } from "../src/index.ts";
import { NETWORK } from "./tables.ts";

test("a damaged network gives chances or a message with its line", () => {
  const piece = fc.constantFrom("", "[", "]", "#", "-1", "9", "1e400", "\n", " ", "x");
  const edits = fc.array(fc.tuple(fc.nat(NETWORK.length), fc.nat(4), piece), { maxLength: 3 });
  const property = fc.property(edits, (changes) => {
    const text = changes.reduce(
      (so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut),
      NETWORK,
    );
    try {
      expect(parseNetwork(text, "f").chances.every((p) => p >= 0 && p <= 1)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^f:\d+: /);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
