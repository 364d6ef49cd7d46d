import { grouped } from "./numbers.ts";

/** For messages that repeat an argument, where a Redis URL may have strayed. */
export function hidePasswords(text: string): string {
  return text.replace(/(\brediss?:\/*)[^\n]*@/gi, "$1…@");
}

/** Text from a user, short enough for a message. */
export function quote(given: string): string {
  const text = hidePasswords(given);
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

/** "1 cell", "5,000 cells". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

/** "a; b; and 3 more". */
export function firstFew(names: readonly string[], most: number): string {
  const more = names.length > most ? [`and ${grouped(names.length - most)} more`] : [];
  return [...names.slice(0, most), ...more].join("; ");
}
