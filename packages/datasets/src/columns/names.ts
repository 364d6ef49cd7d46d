const lower = (name: string): string => name.trim().toLowerCase();

const normalize = (name: string): string => lower(name.normalize("NFKC")).replace(/[\s_]+/g, "");

/** Gives the index of a name, or -1. Case never matters, and spacing only between similar names. */
export function findName(name: string, names: readonly string[]): number {
  const [typed, key] = [lower(name), normalize(name)];
  const exact = names.findIndex((other) => lower(other) === typed);
  return exact >= 0 || key === "" ? exact : names.findIndex((other) => normalize(other) === key);
}

/** Gives the indices of the names that match a pattern, in which * stands for any text. */
export function matchNames(pattern: string, names: readonly string[]): number[] {
  const exact = findName(pattern, names);
  if (exact >= 0) return [exact];
  const parts = normalize(pattern).split("*");
  if (parts.length === 1) return [];
  return [...names.keys()].filter((at) => matches(normalize(names[at]), parts));
}

/** A regular expression could backtrack for a long time on a pattern with many stars. */
function matches(name: string, [start, ...parts]: readonly string[]): boolean {
  const end = parts.pop() as string;
  let from = start.length;
  for (const part of parts) {
    const at = name.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return name.startsWith(start) && name.slice(from).endsWith(end);
}
