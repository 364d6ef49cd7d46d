const lower = (name: string): string => name.trim().toLowerCase();

/** What is left of a name without its case and spacing. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, "");
}

/** The place of a name among others, or -1. Spacing counts only where it tells two apart. */
export function placeOf(name: string, names: readonly string[]): number {
  const [typed, key] = [lower(name), keyOf(name)];
  const exact = names.findIndex((other) => lower(other) === typed);
  return exact >= 0 || key === "" ? exact : names.findIndex((other) => keyOf(other) === key);
}

/** The places of the names that fit a pattern, in which * stands for any text. */
export function placesOf(pattern: string, names: readonly string[]): number[] {
  const exact = placeOf(pattern, names);
  if (exact >= 0) return [exact];
  const parts = keyOf(pattern).split("*");
  return parts.length > 1 ? [...names.keys()].filter((at) => fits(keyOf(names[at]), parts)) : [];
}

function fits(key: string, [start, ...parts]: readonly string[]): boolean {
  const end = parts.pop() as string;
  let from = start.length;
  for (const part of parts) {
    const at = key.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return key.startsWith(start) && key.slice(from).endsWith(end);
}
