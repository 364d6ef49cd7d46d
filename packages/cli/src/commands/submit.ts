import { InputError, quote } from "@regretlab/base";
import { computeDeadline, type RpcRequest } from "@regretlab/coordinator";
import { submit as send } from "@regretlab/queue";
import { commandLine } from "@regretlab/report";
import { storedName } from "@regretlab/study";
import { type Command, Option } from "commander";
import { withExamples } from "../flags/examples.ts";
import { formatOption, retryOption, setOption, studyArgument } from "../flags/options.ts";
import {
  type RedisOptions,
  requireAddress,
  withConnection,
  withRedisOptions,
} from "../flags/redis.ts";
import { requestOf, type TheoryFlags, withTheoryFlags } from "../flags/theory-flags.ts";
import { parseWindow, type WindowOptions, withWindowOptions } from "../flags/window.ts";
import { plainLog } from "../output/log.ts";
import { type Format, print, say } from "../output/output.ts";
import { readSource } from "../read-source.ts";
import { callCoordinator } from "../rpc-client.ts";

interface Options extends RedisOptions, WindowOptions, TheoryFlags {
  readonly theory?: boolean;
  readonly sensitivity?: boolean;
  readonly retryFailed?: boolean;
  readonly set?: string[];
  readonly format: Format;
}

export function define(command: Command): void {
  command
    .addArgument(studyArgument())
    .addOption(setOption())
    .addOption(formatOption())
    .addOption(retryOption())
    .option("--theory", 'compute what "regretlab theory" needs, not the regrets')
    .addOption(
      new Option("--sensitivity", 'compute what "regretlab sensitivity" needs').conflicts("theory"),
    )
    .action(submit);
  withExamples(
    withRedisOptions(withWindowOptions(withTheoryFlags(command))),
    "submit study.yaml --redis redis://head:6379",
  );
}

async function submit(file: string, options: Options): Promise<void> {
  if (!options.theory && (options.radius || !options.paths)) {
    throw new InputError("--radius and --no-paths need --theory");
  }
  const { study, source } = await readSource(file, options.set, {
    theory: options.theory ? requestOf(options) : undefined,
    design: options.sensitivity,
  });
  const name = options.theory ? storedName(study.name, "theory") : study.name;
  const window = parseWindow(options);
  const deadline = computeDeadline(window, Date.now()) ?? null;
  const { retryFailed } = options;
  const request: RpcRequest = { kind: "submit", ...source, window, deadline, retryFailed };
  const reply = await withConnection(requireAddress(options), plainLog, async (connection) => {
    const accepted = await send(connection, request);
    // So that a command that follows finds the study, however large it is.
    while (accepted && (await callCoordinator(connection, { kind: "started", name })) === false);
    return accepted;
  });
  const state = reply ? "submitted" : "waiting for a coordinator";
  print(options.format, {
    json: () => ({ study: name, state }),
    csv: () => [
      ["study", "state"],
      [name, state],
    ],
  });
  if (!reply) {
    say(
      `No "regretlab coordinator" is running. ${quote(name)} waits in Redis, and starts when one does.`,
    );
  }
  say(
    `To see the report, on the coordinator's machine and with its --db: ${commandLine("report", name)}`,
  );
}
