/** Redis, or a process behind it, cannot do what was asked. The message is for the user. */
export class QueueError extends Error {}

/** Only the message: a Redis error also carries its command, which may hold the password. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
