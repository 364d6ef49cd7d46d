/** Redis, or a process behind it, cannot do what was asked. The message is for the user. */
export class QueueError extends Error {}
