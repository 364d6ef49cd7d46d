/** A fault in what the user gave. Its message names the file, the place and the cause. */
export class InputError extends Error {}

/** Hears of what is allowed, but probably a slip. */
export type Warn = (message: string) => void;

/** For messages that repeat an argument, where a Redis URL may have strayed. */
export function hidePasswords(text: string): string {
  return text.replace(/(\brediss?:\/*)[^\n]*@/gi, "$1…@");
}

/** Text from a user, short enough for a message. */
export function quote(given: string): string {
  const text = hidePasswords(given);
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

/** 1234567 → "1,234,567", whatever the machine's locale. */
export function grouped(count: number): string {
  // Loading a locale takes milliseconds.
  if (!Number.isSafeInteger(count)) return count.toLocaleString("en-US");
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
