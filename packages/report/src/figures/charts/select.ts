// Chooses what a figure shows of a study that is too large for it, and says what is left out.

import type { Params } from "@regretlab/api";
import { grouped, spaceEvenly } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import type { Sentence } from "../drawing/figure.ts";
import { policyLabels } from "../drawing/style.ts";
import { noteConstants } from "./settings.ts";

export const MOST_PANELS = 12;
const MOST_POLICIES = 24;

export interface Limits<Setting> {
  /** The most panels. */
  readonly most: number;
  /** What the caption calls the settings, if they are not those of the other axes. */
  readonly what?: string;
  /** Whether a setting has something to draw. */
  isReady?(setting: Setting): boolean;
}

export interface PanelChoice<Setting> {
  readonly policies: string[];
  readonly shown: Setting[];
  readonly notes: Sentence[];
}

export function noteOmitted(shown: number, all: number, what: string): Sentence {
  return shown < all && `It shows ${grouped(shown)} of the ${grouped(all)} ${what}.`;
}

/** Prefers the settings that have something to draw, and then the longest horizons. */
export function selectSettings<Setting extends { params: Params }>(
  settings: readonly Setting[],
  { most, isReady = () => true }: Limits<Setting>,
): Setting[] {
  const all = settings.length <= most ? [...settings] : settings.filter(isReady);
  if (all.length <= most) return all;
  const horizon = ({ params }: Setting): number => Number(params.n ?? 0);
  const sorted = all.map(horizon).sort((a, b) => b - a);
  const [longest, next = longest] = [sorted[0], sorted[Math.max(1, most)]];
  if (longest > next) return all.filter((one) => horizon(one) > next);
  const tied = all.filter((one) => horizon(one) === longest);
  return spaceEvenly(tied, most);
}

/** Chooses policies and settings, where a panel holds one setting and `perPanel` policies. */
export function selectPanels<Setting extends { params: Params }>(
  study: Study,
  settings: readonly Setting[],
  limits: Limits<Setting>,
  perPanel = 1,
): PanelChoice<Setting> {
  const all = policyLabels(study);
  const policies = all.slice(0, Math.min(MOST_POLICIES, limits.most * perPanel));
  const most = Math.floor(limits.most / Math.ceil(policies.length / perPanel));
  const shown = selectSettings(settings, { ...limits, most });
  const notes = [
    noteConstants(study),
    noteOmitted(shown.length, settings.length, limits.what ?? "settings of the other axes"),
    noteOmitted(policies.length, all.length, "policies, the first in the study"),
  ];
  return { policies, shown, notes };
}

/** Splits a list into parts of about the same length, and of at most `most` items. */
export function splitEvenly<One>(all: readonly One[], most: number): One[][] {
  const count = Math.ceil(all.length / most);
  const size = Math.ceil(all.length / count);
  return Array.from({ length: count }, (_, at) => all.slice(at * size, (at + 1) * size));
}
