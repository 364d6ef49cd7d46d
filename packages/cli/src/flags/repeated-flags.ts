import type { Command, Option } from "commander";
import { warn } from "../output/output.ts";

/** Their value is a list such as `rooms=1,adults=4`, which may come in parts. */
const PAIRS = ["--capacity", "--cell"];

/** Commander keeps a repeated flag's last value. Here no flag drops an earlier one in silence. */
export function guardRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    const key = option.attributeName();
    let value: unknown;
    // Commander's own listener has just set the latest value.
    command.on(`option:${option.name()}`, () => {
      const latest = command.getOptionValue(key);
      value = value === undefined ? latest : combine(option, value, latest);
      // The values are not shown, since one may be a secret.
      if (value === undefined) command.error(`error: ${refusal(option)}`);
      command.setOptionValueWithSource(key, value, "cli");
    });
  }
  command.commands.forEach(guardRepeatedFlags);
}

/** Undefined where the two cannot both hold. A list's parser has put `earlier` into `later`. */
function combine({ long = "" }: Option, earlier: unknown, later: unknown): unknown {
  if (Array.isArray(later)) return long === "--set" ? warnOfOverride(later) : [...new Set(later)];
  if (JSON.stringify(earlier) === JSON.stringify(later)) return later;
  const arePairs = PAIRS.includes(long) && [earlier, later].every((one) => `${one}`.includes("="));
  return arePairs ? `${earlier},${later}` : undefined;
}

function refusal({ long = "" }: Option): string {
  const cure = PAIRS.includes(long) ? "once, or write each part as name=value" : "once";
  return `${long} is given twice, with different values; give it ${cure}`;
}

/** A script may override its own `--set`, so the last one holds. */
function warnOfOverride(settings: readonly string[]): readonly string[] {
  const parts = settings.map((setting) => {
    const [key, ...value] = setting.split("=");
    // An axis may be named with or without "grid.".
    return { path: `${key.trim().replace(/^grid\./, "")}.`, value: value.join("=").trim() };
  });
  const last = parts.length - 1;
  const { path, value } = parts[last];
  const at = parts.findLastIndex(
    (one, k) => k < last && (one.path.startsWith(path) || (path === "grid." && one.path === "n.")),
  );
  if (at >= 0 && (parts[at].path !== path || parts[at].value !== value)) {
    warn(`--set ${settings[last]} replaces --set ${settings[at]}.`);
  }
  return settings;
}
