import { DEFAULT_STORE } from "@regretlab/base";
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
