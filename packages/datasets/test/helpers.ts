import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@regretlab/base";
import { onTestFinished } from "vitest";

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
