import { basename } from "node:path";
import { hasHalfSteps, type RunAnalysis, type StudyAnalysis } from "@regretlab/analysis";
import { counted, grouped, listed, rounded } from "@regretlab/base";
import { RUN_KINDS, type Study } from "@regretlab/study";
import { commandLine, metricFlags, RUN_COMMANDS, rerunCommand } from "../command-lines.ts";
import { type Content, type Html, html } from "./html.ts";

const TITLES = {
  regrets: "The regrets",
  theory: "The paper's quantities",
  sensitivity: "Sensitivity",
};
/** Three such texts, with every character escaped, still leave room for the rest. */
const TEXT_LENGTH = 150_000;

/** Each part that the report lacks, and the command that adds it. */
export function listAbsences(analysis: StudyAnalysis): { text: string; command: string }[] {
  const [{ file, settings, run }] = analysis.parts;
  const sets = settings.flatMap((setting) => ["--set", setting]);
  const wanted = {
    regrets: "To add the regrets over the grid:",
    theory: "To add the paper's quantities, such as prices and stock paths:",
    sensitivity: /\branges\b/.test([run.text, ...settings].join(" "))
      ? "To add sensitivity indices:"
      : 'To add sensitivity indices, give the study a "sensitivity" entry, and then:',
  };
  return RUN_KINDS.filter((kind) => !analysis[kind]).map((kind) => {
    if (!run.text && analysis.unrelated.includes(kind)) {
      const text = `The stored ${kind} run is left out, as it cannot be checked without the study's text. To record the text:`;
      return { text, command: rerunCommand(analysis.parts[0], [], analysis.db) };
    }
    const why = analysis.unrelated.includes(kind)
      ? `The stored ${kind} run is left out, as it is not known to be of this model and these policies. `
      : "";
    const command = commandLine(RUN_COMMANDS[kind], basename(file), sets, analysis.db);
    return { text: why + wanted[kind], command };
  });
}

/** Each part's text, overrides, seed, versions and command. It names no folder and no host. */
export function reproductionHtml({ name, parts, metric }: StudyAnalysis): Html {
  const again =
    metric !== "regret" &&
    html`<p>Then this command reports on ${metric}:</p>
<pre class="command">${commandLine("report", name, metricFlags(metric))}</pre>`;
  return html`${parts.map((part, at) => {
    const { text, kind } = part.run;
    const isShown =
      text && parts.slice(0, at).some(({ run, file }) => run.text === text && file === part.file);
    return html`${parts.length > 1 && html`<h3>${TITLES[kind]}</h3>`}
${isShown ? html`<p>From the same text:</p>` : textHtml(part)}
<pre class="command">${rerunCommand(part)}</pre>
${hasHalfSteps(part.study) && html`<p>This now runs the radial design, so its effects will differ from those above.</p>`}
<dl>${listFacts(part).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
  })}${again}`;
}

function textHtml({ file, run: { text }, study }: RunAnalysis): Content {
  const name = html`<code>${basename(file)}</code>`;
  if (!text) {
    return html`<p>The study's text was not recorded, because an earlier version of regretlab made this run.
The command below needs the study's file, as ${name}. It records the text, and uses the results that are stored.</p>`;
  }
  const files = listData(study).length;
  const needs = [
    ...(study.plugins ? ["the plug-ins"] : []),
    ...(files > 0 ? [`the data file${files > 1 ? "s" : ""}`] : []),
  ];
  const lacks =
    needs.length > 0 &&
    ` You also need ${listed(needs)} that it names, which this report does not hold.`;
  const cut =
    text.length > TEXT_LENGTH &&
    html`<p class="warning">The text is cut here, at ${grouped(TEXT_LENGTH)} of its ${grouped(text.length)} characters. Send the study's file with this report.</p>`;
  // A newline straight after <pre> is dropped, so the text's own first one is kept.
  return html`<p>This is the study as it was run. Save it as ${name}, and run the command below.${lacks}</p>
<pre class="study" tabindex="0">\n${text.slice(0, TEXT_LENGTH)}</pre>${cut}`;
}

export function timeText(iso: string): string {
  return `${iso.slice(0, 16).replace("T", " ")} UTC`;
}

/** A fact for each model that reads a file. */
function listData({ model, scenarios = [] }: Study): [string, string][] {
  const named = scenarios.map((one) => [`Data of the scenario ${one.name}`, one.model] as const);
  return (model ? [["Model's data", model] as const] : named).flatMap(([title, { orders }]) =>
    "data" in orders ? [[title, `numbers with the hash ${orders.data}`]] : [],
  );
}

function listFacts({ study, run, history: runs }: RunAnalysis): [string, string][] {
  const { seed, plugins = [] } = study;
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
    ...listData(study),
    ["Versions", [...new Set(versions)].join("; ")],
    ["Last run", `${timeText(run.startedAt)}, ${run.outcome ?? "not ended"}`],
    ["CPU time", `${rounded(seconds, 3)} s, in ${counted(runs.length, "run")} under this name`],
  ];
  return facts.filter(([, value]) => value);
}
