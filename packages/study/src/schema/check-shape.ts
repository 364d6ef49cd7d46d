import { grouped, quote, suggest } from "@regretlab/base";
import type * as z from "zod";
import { type Fail, isMapping } from "../yaml/document.ts";
import type { KeyPath } from "../yaml/yaml.ts";

type Issue = z.core.$ZodIssue;

const TYPES: Readonly<Record<string, string>> = {
  int: "a whole number",
  number: "a number",
  string: "text",
  array: "a list",
  object: "keys with values",
  record: "names with formulas",
};

/** Checks data against a schema, and reports the fault most likely to be the cause. */
export function checkShape<Output>(
  schema: z.ZodType<Output>,
  data: unknown,
  fail: Fail,
  around: KeyPath = [],
): Output {
  const checked = schema.safeParse(data, { error: describe, reportInput: true });
  if (checked.success) return checked.data;
  const issues = checked.error.issues.flatMap((issue) => unwrapUnion(issue, around));
  // A misspelt key is also a missing one.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) return fail([...unknown.path, unknown.keys[0]], unknown.message);
  const [{ path, input, message }] = issues;
  if (input === undefined) return fail(path, "it is missing");
  return fail(path, input === null ? "it has no value" : message);
}

/** The useful message of a union is that of the branch which has the input's type. */
function unwrapUnion(issue: Issue, around: KeyPath): Issue[] {
  const path = [...around, ...issue.path];
  const isOtherType = (inner: Issue): boolean =>
    inner.code === "invalid_type" && inner.path.length === 0;
  const branch =
    issue.code === "invalid_union" && issue.errors.find((inner) => !inner.some(isOtherType));
  return branch ? branch.flatMap((inner) => unwrapUnion(inner, path)) : [{ ...issue, path }];
}

function show(input: unknown): string {
  if (Array.isArray(input)) return "a list";
  if (isMapping(input)) return TYPES.object;
  return typeof input === "string" ? `the text ${quote(input)}` : String(input);
}

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  const { input } = issue;
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPES[issue.expected] ?? issue.expected}, not ${show(input)}`;
    case "invalid_value":
      return `cannot be ${show(input)}.${suggest(typeof input === "string" ? input : "", issue.values.map(String))}`;
    case "too_small":
      if (typeof input !== "number") {
        return issue.minimum === 1 ? "is empty" : `needs at least ${issue.minimum} entries`;
      }
      return `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}, not ${input}`;
    case "too_big": {
      const limit = grouped(Number(issue.maximum));
      if (typeof input !== "number") return `is longer than the limit of ${limit}`;
      return `must be ${issue.inclusive ? "at most" : "below"} ${limit}, not ${input}`;
    }
    default:
      return undefined;
  }
}
