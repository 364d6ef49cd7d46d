/** It says something about the machine and nothing about the study, so it is never a result. */
export class OutOfMemory extends Error {}

/** As V8 and HiGHS put it. HiGHS aborts when its memory cannot grow. */
const MESSAGES =
  /^Array buffer allocation failed|^Aborted\(\)|^malloc failed|WebAssembly.*(memory|grow)|out of memory/;
const CODES: readonly unknown[] = ["ENOMEM", "ERR_MEMORY_ALLOCATION_FAILED"];

export function isOutOfMemory(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = "code" in error && error.code;
  return error instanceof OutOfMemory || MESSAGES.test(error.message) || CODES.includes(code);
}
