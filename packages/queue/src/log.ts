/** Each message is a whole sentence; its fields repeat the facts for programs. */
export type Log = Record<"info" | "warn" | "error", (fields: object, message: string) => void>;
