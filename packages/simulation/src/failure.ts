import { UnconfirmedError } from "@regretlab/lp";

/** Why a replication has no result. The study is the cause, so another try ends the same way. */
export class ReplicationFailure extends Error {}

/** A plug-in took too long. Only this failure depends on the clock, so it is worth another try. */
export class Hang extends ReplicationFailure {}

export function isFailure(error: unknown): error is Error {
  return error instanceof ReplicationFailure || error instanceof UnconfirmedError;
}
