/** A fault in what the user gave. Its message names the file, the place and the cause. */
export class InputError extends Error {}

/** Text from a user, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

/** 1234567 → "1,234,567", whatever the machine's locale. */
export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}
