import { distance } from "fastest-levenshtein";

/** The end of a message about an unknown word: the nearest known one, or else the choice. */
export function suggest(word: string, known: Iterable<string>): string {
  const choices = [...new Set(known)];
  if (choices.length === 0) return "";
  const typed = word.toLowerCase().slice(0, 100);
  const gaps = choices.map((choice) => distance(typed, choice.toLowerCase()));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  if (least <= Math.max(2, typed.length / 2) && least < typed.length) {
    return ` Did you mean "${choices[gaps.indexOf(least)]}"?`;
  }
  return ` Known: ${choices.slice(0, 20).join(", ")}${choices.length > 20 ? ", …" : "."}`;
}
