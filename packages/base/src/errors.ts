/** A fault in what the user gave. Its message names the file, the place and the cause. */
export class InputError extends Error {}

/** Hears of what is allowed, but probably a slip. */
export type Warn = (message: string) => void;

/** Only the message: a Redis error also carries its command, which may hold the password. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
