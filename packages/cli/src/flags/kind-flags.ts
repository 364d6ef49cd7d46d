import { InputError } from "@regretlab/base";
import { storedName } from "@regretlab/study";
import { type Command, Option } from "commander";
import { readSource } from "../read-source.ts";
import { requestOf, type TheoryFlags, withTheoryFlags } from "./theory-flags.ts";

/** Which kind of run a coordinator is asked for. */
export interface KindFlags extends TheoryFlags {
  readonly theory?: boolean;
  readonly sensitivity?: boolean;
}

export function withKindFlags(command: Command): Command {
  command
    .option("--theory", 'compute what "regretlab theory" needs, not the regrets')
    .addOption(
      new Option("--sensitivity", 'compute what "regretlab sensitivity" needs').conflicts("theory"),
    );
  return withTheoryFlags(command);
}

/** Also gives the name under which the run is stored. */
export async function readSourceOfKind(
  file: string,
  flags: KindFlags & { readonly set?: string[] },
): Promise<Awaited<ReturnType<typeof readSource>> & { name: string }> {
  if (!flags.theory && (flags.radius || !flags.paths)) {
    throw new InputError("--radius and --no-paths need --theory");
  }
  const { study, source } = await readSource(file, flags.set, {
    theory: flags.theory ? requestOf(flags) : undefined,
    design: flags.sensitivity,
  });
  return { study, source, name: flags.theory ? storedName(study.name, "theory") : study.name };
}
