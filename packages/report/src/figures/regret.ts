import type { Study } from "@regretlab/study";
import type { Row } from "../estimates.ts";
import type { Growth } from "../growth/growth.ts";
import { logAxis, parameterAxis } from "./axis.ts";
import { curvesPanel } from "./curves-panel.ts";
import { type Figure, figureOf } from "./figure.ts";
import { cellText } from "./labels.ts";
import { endsOf, lineKey } from "./marks.ts";
import { policiesOf, stylesOf } from "./style.ts";

export function regretFigures(study: Study, rows: readonly Row[], _growth?: Growth): Figure[] {
  const [policies, styleOf] = [policiesOf(study), stylesOf(study)];
  const others = study.axes.filter((name) => name !== "n");
  const settings = [...new Set(rows.map(({ params }) => cellText(params, others)))].slice(0, 12);
  const regrets = rows.map(({ regret }) => regret);
  const x = parameterAxis(
    "n",
    rows.map(({ params }) => params.n),
  );
  const y = logAxis(
    "mean regret",
    regrets.map(({ mean }) => mean),
    endsOf(regrets),
  );
  const panels = settings.map((title) => {
    const own = rows.filter(({ params }) => cellText(params, others) === title);
    const curves = policies.map((label) => ({
      label,
      style: styleOf(label),
      points: own
        .filter(({ policy }) => policy === label)
        .map((row) => ({ x: row.params.n, ...row.regret })),
    }));
    return curvesPanel(title, x, y, curves);
  });
  const data = [
    ["n", "policy", "mean"],
    ...rows.map((row) => [row.params.n, row.policy, row.regret.mean]),
  ];
  const legend = policies.map((label) => lineKey(label, styleOf(label)));
  const caption = ["Mean regret, with its interval as a band.", y.note];
  return [figureOf({ id: "regret", title: "Regret against n", caption, data, legend, panels })];
}
