import { type Estimates, pilotNotes, readEstimates, tieNotes } from "@regretlab/analysis";
import type { RequestOf, Responses } from "@regretlab/coordinator";
import { type ResultReader, withResults } from "@regretlab/store";
import type { Command } from "commander";
import { say } from "./output/output.ts";
import { readReference, sendRequest } from "./rpc-client.ts";

type Kind = "results" | "compare" | "growth";
type Request<K extends Kind> = Omit<RequestOf<K>, "written"> & {
  kind: K;
  name: string;
  metric?: string;
};

/** Analyses a stored study on the coordinator, or else with `analyse` on the local store. */
export function requestAnalysis<K extends Kind>(
  command: Command,
  request: Request<K>,
  analyse: (reader: ResultReader) => Responses[K] | Promise<Responses[K]>,
): Promise<Responses[K]> {
  const { name, metric } = request;
  const { db } = command.opts<{ db: string }>();
  return sendRequest<K>(command, {
    request: async () =>
      ({ ...request, ...(await readReference(name)) }) as RequestOf<K> & { kind: K },
    locally: () => withResults({ name, db, metric, note: say }, analyse),
  });
}

/** Likewise, with the notes on ties and pilots, which only the estimates reveal. */
export async function requestWithNotes<K extends Kind>(
  command: Command,
  request: Request<K>,
  analyse: (reader: ResultReader) => Responses[K],
): Promise<{ found: Responses[K]; notes: string[] }> {
  let local: Estimates | undefined;
  const found = await requestAnalysis(command, request, async (reader) => {
    const own = analyse(reader);
    local = await readEstimates(reader);
    return own;
  });
  const { rows } =
    local ??
    (await requestAnalysis<"results">(
      command,
      { kind: "results", name: request.name },
      readEstimates,
    ));
  return { found, notes: [...tieNotes(rows), ...pilotNotes(rows)] };
}
