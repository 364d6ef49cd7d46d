import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { studyJsonSchema } from "../src/index.ts";
import { edited } from "./example.ts";

const validate = new Ajv({ allowUnionTypes: true }).compile(studyJsonSchema());
const EXPERIMENTS = new URL("../../../experiments/", import.meta.url);

test("study.schema.json is up to date (vitest --update writes it)", async () => {
  const text = `${JSON.stringify(studyJsonSchema(), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../../../study.schema.json");
});

test.each(readdirSync(EXPERIMENTS).filter((file) => file.endsWith(".yaml")))(
  "the JSON Schema accepts %s",
  (file) => {
    validate(parse(readFileSync(new URL(file, EXPERIMENTS), "utf8")));
    expect(validate.errors).toBeNull();
  },
);

test.each([
  ["reward:", "rewrd:"],
  ["- greedy", "- gredy"],
  ["- greedy", "- { name: greedy, step: 1 }"],
  ["n: [10, 20]", "x: 1"],
  ["replications: 5", "replications: 0"],
])("the JSON Schema refuses %j as %j", (...pair) => {
  expect(validate(parse(edited(...pair)))).toBe(false);
});
