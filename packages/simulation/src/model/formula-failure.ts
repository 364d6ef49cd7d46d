import { ReplicationFailure } from "../failure.ts";
import { FormulaError, ShapeError } from "../formula/syntax.ts";

/** One of the model's formulas met values for which it has no meaning. */
export class FormulaFailure extends ReplicationFailure {
  formula = "";
  /** What went wrong, without the formula and the order. */
  reason = "";
  isOfShape = false;
}

/** What to throw after the formula `text`, which stands under `key`, has thrown `error`. */
export function toFormulaFailure(error: unknown, key: string, text: string, where = ""): unknown {
  if (!(error instanceof FormulaError)) return error;
  const shown = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  const failure = new FormulaFailure(`${key} "${shown}"${where}: ${error.message}`);
  return Object.assign(failure, {
    formula: text,
    reason: error.message,
    isOfShape: error instanceof ShapeError,
  });
}

export function explainFailure<T>(key: string, text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw toFormulaFailure(error, key, text);
  }
}
