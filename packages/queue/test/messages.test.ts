import { hidePasswords, quote } from "@regretlab/base";
import { modelOf, parseStudy } from "@regretlab/study";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readBatch, readDelivery, writeDelivery } from "../src/batches/messages.ts";
import { parseAddress } from "../src/index.ts";

const study = parseStudy(
  `grid: { n: 9, x: 0.1 }
model: { capacity: n / 7, consumption: x, reward: "uniform(0, 1)", sample: { reward: 2 } }
policies: [{ name: dual-descent, step: 1 / 3 }]`,
  "s.yaml",
);
const [cell] = study.cells;
const [{ key, name, options }] = cell.policies;
const BATCH = {
  ...{ study: "s", keys: [key], model: modelOf(study, cell), seed: 1, solver: "auto" },
  ...{ policies: [{ name, options }], first: 4, count: 3, seconds: 2 },
};
const sent = (message) => JSON.parse(JSON.stringify(message));

function resultOf(values, fallbacks = values.map(() => 0)) {
  const reward = Float64Array.from(values);
  const failures = [{ replication: 5, message: "it gives NaN" }];
  const one = {
    first: 4,
    offline: reward,
    reward,
    metrics: new Map([["fallbacks", Float64Array.from(fallbacks)]]),
    failures,
  };
  return { count: values.length, results: [one], seconds: 1, cpuSeconds: 1, host: "h" };
}

test("a batch arrives as it was sent", () => {
  expect(readBatch(sent(BATCH))).toEqual(BATCH);
});

test.each([
  [{ seed: 2 }, "its keys are not"],
  [{ model: { ...BATCH.model, values: { x: 0.2 } } }, "its keys are not"],
  [{ model: { ...BATCH.model, n: 1e12 } }, "over the limit"],
  [{ policies: [{ name: "none", options }] }, "malformed message: policies"],
  [{ coalesced: [{ ...BATCH, seed: 2 }] }, "its keys are not"],
  [{ first: 0 }, "malformed message: first"],
])("a batch with %j is refused", (change, cause) => {
  expect(() => readBatch(sent({ ...BATCH, ...change }))).toThrow(cause);
});

test("every double arrives with its bits", () => {
  const arrives = (values, hasFallbacks) => {
    const result = resultOf(
      [...values, Number.NaN, -0],
      hasFallbacks ? [...values.map(() => 0), 0, 2] : undefined,
    );
    expect(readDelivery(sent(writeDelivery(BATCH, result, "w")))).toEqual({
      worker: "w",
      study: "s",
      keys: [key],
      result,
    });
  };
  fc.assert(fc.property(fc.array(fc.double()), fc.boolean(), arrives), { seed: 1 });
});

test("a result with any character changed, or with counts that differ, is refused", () => {
  const { checksum, body } = writeDelivery(BATCH, resultOf([1, 2, 3]), "w");
  for (let at = 0; at < body.length; at++) {
    const changed = body.slice(0, at) + (body[at] === "A" ? "B" : "A") + body.slice(at + 1);
    expect(() => readDelivery({ checksum, body: changed })).toThrow("checksum");
  }
  expect(() => readDelivery(writeDelivery(BATCH, { ...resultOf([1, 2]), count: 3 }, "w"))).toThrow(
    "counts",
  );
});

test.each([
  ["redis://head", "redis://head:6379", { host: "head", password: "from the environment" }],
  [
    "redis://me:p%2Fq%40@[::1]:7000/2",
    "redis://[::1]:7000/2",
    { host: "::1", db: 2, username: "me", password: "p/q@" },
  ],
  ["rediss://:100%@head/", "rediss://head:6379", { password: "100%", tls: { servername: "head" } }],
])("%s is shown as %s", (url, shown, options) => {
  expect(parseAddress(url, "p", "from the environment")).toMatchObject({ shown, options });
});

test.each([
  "head:6379",
  "redis://:se/cret@head",
  "redis://:12#cret@head",
  "redis://h?password=cret",
])("%s is refused without being repeated", (url) => {
  expect(() => parseAddress(url, "p")).toThrow(/^(?!.*cret).*write redis:\/\/HOST/);
});

test("a password is hidden wherever its URL is quoted", () => {
  expect(quote(`redis://:${"x".repeat(99)}@head`)).toBe('"redis://…@head"');
  expect(hidePasswords("unknown option '--x=rediss://a:b @c@head:1'")).toBe(
    "unknown option '--x=rediss://…@head:1'",
  );
});
