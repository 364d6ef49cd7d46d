import { basename } from "node:path";
import {
  type Family,
  hasHalfSteps,
  type Kind,
  type Member,
  type Source,
} from "@regretlab/analysis";
import { counted, grouped, listed, rounded } from "@regretlab/base";
import type { Run, Store } from "@regretlab/store";
import { commandLine } from "../command-line.ts";
import { type Content, type Html, html } from "./html.ts";

const COMMANDS = { regrets: "run", theory: "theory", sensitivity: "sensitivity" };
const TITLES = {
  regrets: "The regrets",
  theory: "The paper's quantities",
  sensitivity: "Sensitivity",
};
/** Three such texts, with every character escaped, still leave room for the rest. */
const TEXT_LENGTH = 150_000;

/** The command that computes a member, from its text saved under the name that the page gives. */
export function rerunCommand(
  { kind, study, source }: Member,
  flags: readonly string[] = [],
  db?: string,
): string {
  const { file, settings } = source();
  const radius = study.theory?.radius;
  const own = [
    ...settings.flatMap((setting) => ["--set", setting]),
    ...(radius ? ["--radius", String(radius)] : []),
    ...(study.cells[0].policies.length === 0 ? ["--no-paths"] : []),
  ];
  return commandLine(COMMANDS[kind], basename(file), [...own, ...flags], db);
}

/** A part that the report lacks, and the command that adds it. */
export interface Absence {
  readonly kind: Kind;
  readonly text: string;
  readonly command: string;
}

export function absencesIn({ members, strangers }: Family, db: string): Absence[] {
  const [head] = members;
  const { file, settings, text } = head.source();
  const sets = settings.flatMap((setting) => ["--set", setting]);
  const wanted = {
    regrets: "To add the regrets over the grid:",
    theory: "To add the paper's quantities, such as prices and stock paths:",
    sensitivity: [text, ...settings].some((one) => /\branges\b/.test(one))
      ? "To add sensitivity indices:"
      : 'To add sensitivity indices, give the study a "sensitivity" entry, and then:',
  };
  return (["regrets", "theory", "sensitivity"] as const)
    .filter((kind) => !members.some((one) => one.kind === kind))
    .map((kind) => {
      const why = strangers.includes(kind)
        ? `The stored ${kind} run is left out, as it is not known to be of this model and these policies. `
        : "";
      return {
        kind,
        text: why + wanted[kind],
        command: commandLine(COMMANDS[kind], basename(file), sets, db),
      };
    });
}

/** Each member's text, overrides, seed, versions and command. It names no folder and no host. */
export function reproductionHtml({ members }: Family, store: Store): Html {
  const shown = new Set<string>();
  return html`${members.map((member) => {
    const source = member.source();
    const isNew = !shown.has(source.text);
    shown.add(source.text);
    const runs = store.runs(member.study.name).filter(({ id }) => id <= member.run.id);
    return html`${members.length > 1 && html`<h3>${TITLES[member.kind]}</h3>`}
${isNew ? textHtml(source, member) : html`<p>From the same text:</p>`}
<pre class="command">${rerunCommand(member)}</pre>
${hasHalfSteps(member.study) && html`<p>This now runs the radial design, so its effects will differ from those above.</p>`}
<dl>${factsOf(member, runs).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
  })}`;
}

function textHtml({ kind, file, text }: Source, { study }: Member): Content {
  const name = html`<code>${basename(file)}</code>`;
  const needs = [
    ...(study.plugins ? ["the plug-ins"] : []),
    ...("data" in study.model.orders ? ["the data file"] : []),
  ];
  const lacks =
    needs.length > 0 &&
    ` You also need ${listed(needs)} that it names, which this report does not hold.`;
  const save = html`Save it as ${name}, and run the command below.${lacks}`;
  const unfound =
    "Neither the store nor a file has the text of this run, as may happen with a run of an earlier version. So this is written out from the stored study.";
  const about = {
    file: html`This is the study as it was run, checked against the stored results. ${save}`,
    rewritten: html`${unfound} It was checked to give the same results. ${save}`,
    partial: html`${unfound} <strong>It does not give the same results as it stands</strong>, since the store
has capacities and options only as numbers. Run the report with the study's
file in place of its name to show that file. The command below needs it, as ${name}.`,
  };
  const cut =
    text.length > TEXT_LENGTH &&
    html`<p class="warning">The text is cut here, at ${grouped(TEXT_LENGTH)} of its ${grouped(text.length)} characters. Send the study's file with this report.</p>`;
  // A newline straight after <pre> is dropped, so the text's own first one is kept.
  return html`<p>${about[kind]}</p><pre class="study" tabindex="0">\n${text.slice(0, TEXT_LENGTH)}</pre>${cut}`;
}

export function timeText(iso: string): string {
  return `${iso.slice(0, 16).replace("T", " ")} UTC`;
}

function factsOf({ study, run }: Member, runs: readonly Run[]): [string, string][] {
  const { seed, plugins = [], model } = study;
  const working = runs.filter((one) => one.computed > 0 || one.id === run.id);
  const versions = working.map((one) =>
    Object.entries(one.versions)
      .map((pair) => pair.join(" "))
      .join(", "),
  );
  const seconds = runs.reduce((sum, { cpuSeconds }) => sum + cpuSeconds, 0);
  const facts: [string, string][] = [
    ["Seed", String(seed)],
    ["Overrides", run.settings.join("; ") || "none"],
    ["Plug-ins", plugins.map(({ file, hash }) => `${basename(file)} (hash ${hash})`).join(", ")],
    ["Model's data", "data" in model.orders ? `numbers with the hash ${model.orders.data}` : ""],
    ["Versions", [...new Set(versions)].join("; ")],
    ["Last run", `${timeText(run.startedAt)}, ${run.outcome ?? "not ended"}`],
    ["CPU time", `${rounded(seconds, 3)} s, in ${counted(runs.length, "run")} under this name`],
  ];
  return facts.filter(([, value]) => value);
}
