/** Why a replication has no result. It is a fact about the study: another try ends the same way. */
export class ReplicationFailure extends Error {}
