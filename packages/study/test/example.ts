import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@regretlab/base";
import { onTestFinished } from "vitest";
import { parseStudy } from "../src/index.ts";

export const EXAMPLE = `name: x
grid:
  n: [10, 20]
model:
  resources: 2
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, 2)
policies:
  - greedy
replications: 5
`;

/** The example, with each pair of texts replaced. */
export function edited(...pairs) {
  let text = EXAMPLE;
  for (let at = 0; at < pairs.length; at += 2) {
    if (!text.includes(pairs[at])) throw new Error(`The example has no "${pairs[at]}".`);
    text = text.replace(pairs[at], () => pairs[at + 1]);
  }
  return text;
}

export const studyWith = (...pairs) => parseStudy(edited(...pairs), "s.yaml");

/** The message of the InputError that `work` throws. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("The input was accepted.");
}

/** The message of the InputError that `work` is rejected with. */
export async function rejection(work) {
  const [{ reason }] = await Promise.allSettled([work]);
  return refusal(() => {
    if (reason) throw reason;
  });
}

export function fileWith(content, name = "file") {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
