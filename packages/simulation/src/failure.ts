import { UnconfirmedError } from "@regretlab/lp";

/** Why a replication has no result. It is a fact about the study: another try ends the same way. */
export class ReplicationFailure extends Error {}

/** The one failure that the clock decides, and so the one that is worth another try. */
export class Hang extends ReplicationFailure {}

export function isFailure(error: unknown): error is Error {
  return error instanceof ReplicationFailure || error instanceof UnconfirmedError;
}
