import { hash } from "node:crypto";
import { DEFAULT_STORE } from "@regretlab/store";
import { join } from "shlex";

/** A command that is safe to paste into a shell, whatever the study or the store is called. */
export function commandLine(
  command: string,
  subject: string,
  flags: readonly string[] = [],
  db = DEFAULT_STORE,
): string {
  const all = [...flags, ...(db === DEFAULT_STORE ? [] : ["--db", db])];
  const words = subject.startsWith("-") ? [...all, "--", subject] : [subject, ...all];
  return join(["regretlab", command, ...words]);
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
