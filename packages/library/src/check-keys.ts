import { InputError, quote, suggest } from "@regretlab/base";

/** A misspelt key would otherwise leave its default in force, unnoticed. */
export function checkKeys(given: unknown, what: string, known: readonly string[]): void {
  if (typeof given !== "object" || !given) throw new InputError(`${what} must be an object`);
  const other = Object.keys(given).find((key) => !known.includes(key));
  if (other) throw new InputError(`${what}: unknown key ${quote(other)}.${suggest(other, known)}`);
}
