/** Why a replication has no result. It is a fact about the study: another try ends the same way. */
export class ReplicationFailure extends Error {}

/** The one failure that the clock decides, and so the one that is worth another try. */
export class Hang extends ReplicationFailure {}
