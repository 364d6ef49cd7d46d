import { hash } from "node:crypto";
import { realpathSync, statSync } from "node:fs";

export const DEFAULT_STORE = "regretlab.db";

/** How a run records its file. A pipe has no path. */
export function fullPath(file: string): string | null {
  return isFile(file) ? realpathSync(file) : null;
}

export function isFile(name: string): boolean {
  try {
    // As in `readText`, a plain stat of a pipe would upset Node's loading of modules.
    return statSync(name, { bigint: true }).isFile();
  } catch {
    return false;
  }
}

const STEM_LETTERS = 40;

/** A study's name as the start of a file's name. It leads out of no folder, and two names differ. */
export function fileStem(name: string): string {
  const [, own, kind] = /^(.+):(theory|sensitivity)$/s.exec(name) ?? [];
  if (own && !own.includes(":")) return `${fileStem(own)}+${kind}`;
  const plain = name.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, "_").replace(/^[.-]+/, "");
  if (plain === name && Buffer.byteLength(name) <= 4 * STEM_LETTERS) return name;
  return `${[...plain].slice(0, STEM_LETTERS).join("") || "study"}-${hash("sha256", name).slice(0, 8)}`;
}
