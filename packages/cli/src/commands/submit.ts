import { quote } from "@regretlab/base";
import { computeDeadline, type RpcRequest } from "@regretlab/coordinator";
import { submit as send } from "@regretlab/queue";
import { commandLine } from "@regretlab/report";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { type KindFlags, readSourceOfKind, withKindFlags } from "../flags/kind-flags.ts";
import { formatOption, retryOption, setOption, studyArgument } from "../flags/options.ts";
import {
  type RedisOptions,
  requireAddress,
  withConnection,
  withRedisOptions,
} from "../flags/redis.ts";
import { parseWindow, type WindowOptions, withWindowOptions } from "../flags/window.ts";
import { plainLog } from "../output/log.ts";
import { type Format, print, say } from "../output/output.ts";
import { callCoordinator } from "../rpc-client.ts";

interface Options extends RedisOptions, WindowOptions, KindFlags {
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
    .action(submit);
  withExamples(
    withRedisOptions(withWindowOptions(withKindFlags(command))),
    "submit study.yaml --redis redis://head:6379",
  );
}

async function submit(file: string, options: Options): Promise<void> {
  const { source, name } = await readSourceOfKind(file, options);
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
