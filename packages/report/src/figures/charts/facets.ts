import type { Params } from "@regretlab/api";
import type { Study } from "@regretlab/study";
import type { LegendEntry } from "../drawing/figure.ts";
import { lineEntry } from "../drawing/marks.ts";
import { assignStyles } from "../drawing/style.ts";
import type { Facet, NamedCurve } from "./line-chart.ts";
import { type Limits, type PanelChoice, selectPanels, splitEvenly } from "./select.ts";
import { nameSettings } from "./settings.ts";

/** More lines than this in a panel are hard to follow. */
const LINES_IN_A_PANEL = 6;

export type Traced = Omit<NamedCurve, "style">;

interface SettingFacet<Setting> extends Facet {
  readonly setting: Setting;
  readonly params: Params;
  readonly curves: (NamedCurve & { policy: string })[];
}

interface Faceted<Setting> extends PanelChoice<Setting> {
  readonly facets: SettingFacet<Setting>[];
  readonly legend: LegendEntry[];
}

/**
 * Makes a facet for each setting that has room, with the curve that `trace` gives for each policy.
 * Many policies are split over several facets, and each of those has its own legend.
 */
export function facetBySetting<Setting extends { params: Params }>(
  study: Study,
  settings: readonly Setting[],
  limits: Limits<Setting>,
  trace: (setting: Setting, policy: string, curveCount: number) => Traced,
): Faceted<Setting> {
  const [styleOf, nameOf] = [assignStyles(study), nameSettings(study)];
  const selection = selectPanels(study, settings, limits, LINES_IN_A_PANEL);
  const { shown, policies } = selection;
  const parts = splitEvenly(policies, LINES_IN_A_PANEL);
  const legends = parts.map((part) => part.map((policy) => lineEntry(policy, styleOf(policy))));
  const facets = shown.flatMap((setting) =>
    parts.map((part, at) => ({
      setting,
      title: nameOf(setting.params),
      params: setting.params,
      legend: parts.length > 1 ? legends[at] : undefined,
      curves: part.map((policy) => ({
        ...trace(setting, policy, shown.length * policies.length),
        policy,
        label: policy,
        style: styleOf(policy),
      })),
    })),
  );
  return { ...selection, facets, legend: parts.length === 1 ? legends[0] : [] };
}
