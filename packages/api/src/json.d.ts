// What the commands print with --format json, and what the library returns. A field that stands
// here keeps its name and its meaning in every later release.

/** One value gives a mean and nothing else; none gives no mean. */
export interface Estimate {
  readonly mean: number | null;
  readonly se: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

/** What an axis may hold. To read a scenario's name by a variable key, add `name: string` here. */
export interface AxisValues {
  readonly number: number;
}

/** The value of each axis in a cell. In a study with scenarios, `scenario` is the name as text. */
export type Params = Readonly<Record<string, AxisValues[keyof AxisValues]>> & {
  readonly scenario?: string | number;
};

/** The replications that have a result but no value of a metric, and so are not in its estimate. */
export interface LeftOut {
  /** They were stored without it. Listing it in the study and running again fills it in. */
  readonly notRecorded: number;
  /** The policy does not report it, or it is not a finite number. */
  readonly noValue: number;
  /** Why the fluid LP has no solution, if that is a cause. */
  readonly fluidFailure?: string;
}

type Quantiles = Readonly<Record<"p5" | "p50" | "p95", Estimate>>;

/** Why an interval may cover less often than it says. */
export type CoverageWarning = "skewed" | "few" | "constant";

export interface FailedReplication {
  readonly replication: number;
  readonly message: string;
  /** A plug-in hung, so the next run tries the replication again. */
  readonly hung?: true;
  /** Where it failed, if a plug-in was at work. */
  readonly worker?: string;
}

/** How many replications are behind an estimate, and how many are left out of it. */
export interface ReplicationCounts {
  readonly replications: number;
  readonly failed: number;
  /** Not computed yet. */
  readonly missing: number;
}

/** One policy's estimates in one cell. */
export interface ResultRow extends ReplicationCounts {
  readonly params: Params;
  readonly policy: string;
  /** The solves that fell back on HiGHS. */
  readonly fallbacks: number;
  readonly regret: Estimate;
  readonly reward: Estimate;
  /** With the integer optimum, this is its upper bound. */
  readonly offline: Estimate;
  /** The best integer solution found, its gap to the bound, and the replications that have a gap. */
  readonly incumbent?: Estimate;
  readonly gap?: Estimate;
  readonly unproved?: number;
  /** Where the study stops at a precision: the half-width asked for, and whether `max` came first. */
  readonly precision?: {
    readonly target: number;
    readonly met: boolean;
    readonly hitMax: boolean;
    /** Whose interval it is, if not the regret's. */
    readonly metric?: string;
  };
  readonly firstFailure?: FailedReplication;
  /** The mean reward over the mean offline optimum; all null where that is 0. */
  readonly share: Estimate;
  /** The quantile itself is under `mean`. */
  readonly regretQuantiles: Quantiles;
  /** Null where the regrets are all equal. */
  readonly regretSkewness: number | null;
  /** Of the metric that was asked for, which by default is the regret. */
  readonly warning: CoverageWarning | null;
  /** The metrics that the study lists, and the one that was asked for. */
  readonly metrics?: Readonly<Record<string, Estimate>>;
  readonly leftOut?: Readonly<Record<string, LeftOut>>;
  /** Of the metric that was asked for, if that is not the regret. */
  readonly quantiles?: Quantiles;
  readonly skewness?: number | null;
  /** The value that tuning chose for each option. It is absent until the pilots are computed. */
  readonly tuned?: Readonly<Record<string, number | string>>;
  readonly failedPilots?: number;
  /** Where ties decide enough to matter: the mean number of such orders, and of their rewards' sum. */
  readonly tieWarning?: { readonly ties: number; readonly tiedReward: number };
}

/** An analysis of another metric than the regret names it. */
interface OfMetric {
  readonly metric?: string;
}

/** Of `run`. A program may build rows of its own without `missing` and `fallbacks`. */
export interface StudyResults extends OfMetric {
  readonly study: string;
  readonly computed: number;
  readonly confidence: number;
  readonly results: readonly (Omit<ResultRow, "missing" | "fallbacks"> & Partial<ResultRow>)[];
}

/** Of `results`. */
export interface StoredResults extends StudyResults {
  readonly results: readonly ResultRow[];
}

/** A policy's regret, or other metric, minus a baseline's. Where they are paired, the counts are of pairs. */
export interface ComparisonRow extends ReplicationCounts {
  readonly params: Params;
  readonly policy: string;
  /** A policy's label, or a value of the axis. */
  readonly baseline: string | number;
  /** Along an axis, the cell that this one is compared with. */
  readonly baselineParams?: Params;
  readonly difference: Estimate;
  readonly paired: boolean;
  readonly baselineReplications: number;
  /** Left out, because only one of the two cells runs that far. */
  readonly unpaired: number;
  /** Left out, because one side has no value of the metric. It is absent for the regret. */
  readonly noValue?: number;
  /** Shares of the pairs. To win is to have less than the baseline, or more of a metric that is maximised. */
  readonly won: number | null;
  readonly tied: number | null;
  readonly lost: number | null;
  readonly warning: CoverageWarning | null;
  readonly pValue: number | null;
  readonly adjustedPValue: number | null;
  /** The interval that holds together with those of all other rows. */
  readonly simultaneous: Pick<Estimate, "low" | "high">;
  readonly verdict: "better" | "worse" | "tied" | "cannot tell" | "too few";
}

/** The policies of a cell that cannot be told from the best. */
export interface BestPolicies {
  readonly params: Params;
  readonly policies: readonly string[];
  /** Those with fewer than two regrets, which take no part. */
  readonly unjudged: readonly string[];
  readonly verdict: string;
}

/** Of `compare`. */
export interface Comparison extends OfMetric {
  readonly study: string;
  readonly confidence: number;
  readonly axis: string | null;
  /** The axes that move with `axis`. */
  readonly zipped: readonly string[];
  readonly baseline: string | number;
  /** The number of tests that the correction allows for. */
  readonly comparisons: number;
  readonly results: readonly ComparisonRow[];
  /** Empty along an axis. */
  readonly best: readonly BestPolicies[];
  readonly notes: readonly string[];
}

export type GrowthForm = "log" | "log2" | "sqrt" | "linear" | "bounded";

/** A test of lack of fit. Too few horizons give nulls. */
export interface FitTest {
  readonly pValue: number | null;
  readonly rejected: boolean | null;
}

/** One policy at one setting of the axes other than n. */
export interface GrowthRow {
  readonly params: Params;
  readonly policy: string;
  readonly exponent: Estimate;
  readonly fits: readonly (FitTest & {
    readonly form: GrowthForm;
    readonly slope: Estimate;
    readonly intercept: Estimate;
    readonly misfit: number | null;
  })[];
  /** Whether one exponent serves all horizons. `halves` are the shorter and the longer ones. */
  readonly powerLaw: FitTest & {
    readonly halves: readonly { from: number; to: number; exponent: Estimate }[];
  };
  readonly horizons: readonly (ReplicationCounts & {
    readonly n: number;
    readonly regret: Estimate;
    /** The metric that the fits are of, if that is not the regret. */
    readonly metrics?: Readonly<Record<string, Estimate>>;
    readonly leftOut?: Readonly<Record<string, LeftOut>>;
    readonly warning: CoverageWarning | null;
  })[];
  readonly conclusion: {
    readonly outcome:
      | ("too few" | "no regret" | "falls" | "no growth")
      | ("too short" | "cannot tell" | "fits" | "closest");
    readonly forms: readonly GrowthForm[];
  };
  /** The conclusion in words. */
  readonly verdict: string;
  readonly notes: readonly string[];
}

/** Of `growth`. */
export interface Growth extends OfMetric {
  readonly study: string;
  readonly confidence: number;
  /** The axes that move with n. */
  readonly zipped: readonly string[];
  readonly results: readonly GrowthRow[];
  readonly notes: readonly string[];
}

/** What one parameter does to one policy's regret. `params` has the axes that are not varied. */
export interface Effect {
  readonly params: Params;
  readonly policy: string;
  readonly parameter: string;
  /** Sobol's indices. */
  readonly first?: Estimate;
  readonly total?: Estimate;
  /** Morris's measures, and under `intervals` the same three as estimates. */
  readonly mu?: number | null;
  readonly muStar?: number | null;
  readonly sigma?: number | null;
  readonly intervals?: Readonly<Record<string, Estimate>>;
  readonly coversZero: Readonly<Record<string, boolean>>;
  readonly noise: Estimate;
}

/** How much one policy's mean regret varies over the design, and the share that is noise. */
export interface Variation extends Omit<ReplicationCounts, "replications"> {
  readonly params: Params;
  readonly policy: string;
  /** Those that could be used. */
  readonly points: number;
  /** The results without a value of the metric, if there are any. */
  readonly noValue?: number;
  readonly variance?: Estimate;
  readonly noise?: Estimate;
  readonly firstFailure?: FailedReplication & { readonly params: Params };
}

/** Of `sensitivity`, after the study's name and its design. */
export interface Sensitivity extends OfMetric {
  readonly results: readonly Effect[];
  readonly variances: readonly Variation[];
}

/** The solution of a cell's fluid LP. Each error is a standard error over quadrature samples. */
export interface FluidSolution {
  readonly price: readonly number[];
  readonly priceError: readonly number[];
  /** If not, `price` is the lowest of the optimal ones. */
  readonly isUnique: boolean;
  readonly fluid: number;
  readonly fluidError: number;
  /** What the fluid solution uses of each resource. */
  readonly use: readonly number[];
  readonly deltaPath: readonly { j: number; delta: number[]; deltaError: number[] }[];
  /** Lemma 3(a): the population price of the orders after j, at the δ-path's stock. */
  readonly pathPrices: readonly { j: number; price: number[]; priceError: number[] }[];
}

type RegretParts = Readonly<Record<"myopic" | "wrongAcceptances" | "wrongRejections", Estimate>>;

/** The state after j orders, with the parts of the regret so far. */
export interface Checkpoint extends RegretParts {
  readonly j: number;
  readonly left: number;
  readonly delta: readonly number[];
  /** The policy's price for the next order. */
  readonly price: readonly Estimate[];
  /** Its squared distance from the population price at the current stock, and from p*ₙ(d₀). */
  readonly fromCurrent: Estimate;
  readonly fromInitial: Estimate;
  /** Quantiles of dⱼ − δⱼ, each with an entry for every resource. */
  readonly deviation: readonly { share: number; quantile: Estimate[] }[];
}

/** One policy's quantities in one cell. The parts of the regret are those of the whole horizon. */
export interface PolicyPaths extends RegretParts {
  /** The myopic regret's last term, which `myopic` includes. */
  readonly lastTerm: Estimate;
  readonly leftOver: Estimate;
  /** E[n − τ], where τ is the first of both causes, and for each alone. */
  readonly stopping: Readonly<Record<"either" | "ball" | "stock", Estimate>>;
  readonly checkpoints: readonly Checkpoint[];
}

/** The paper's quantities in one cell. */
export interface CellTheory extends FluidSolution {
  readonly params: Params;
  readonly capacity: readonly number[];
  /** Of the ball around the δ-path. */
  readonly radius: number;
  readonly assumptions: {
    readonly hold: boolean;
    readonly findings: readonly Readonly<
      Record<"check" | "assumption" | "evidence", string> & { holds: boolean }
    >[];
  };
  readonly policies: readonly (Omit<ResultRow, "params"> & PolicyPaths)[];
}

/** Of `theory`, after the study's name. */
export interface Theory {
  readonly results: readonly CellTheory[];
  /** The cells whose fluid LP has no solution. */
  readonly failures: readonly { params: Params; message: string }[];
}

/** What a policy made of recorded orders. */
export interface BacktestRow {
  readonly policy: string;
  readonly reward: number;
  /** The reward over the offline optimum; null where that is 0. */
  readonly share: number | null;
  readonly regret: number;
  readonly accepted: number;
  /** Of each resource. */
  readonly use: readonly number[];
  readonly fallbacks: number;
  /** A digit for each order, which is 1 if it was accepted. */
  readonly decisions: string;
}

/** Of `backtest`. */
export interface Backtest {
  readonly offline: number;
  readonly n: number;
  readonly resources: readonly string[];
  readonly capacity: readonly number[];
  /** The offline LP's price of each resource. */
  readonly prices: readonly number[];
  /** How the sample's orders are set against the log's, if there is a sample. */
  readonly alignment: {
    readonly by: "time" | "position";
    readonly origin: string | null;
    readonly sampleOrigin: string | null;
  } | null;
  readonly results: readonly BacktestRow[];
}

/** One order of a `replay`. */
export interface ReplayStep {
  readonly j: number;
  /** Under Poisson arrivals, and in a log with times. */
  readonly time?: number;
  readonly reward: number;
  readonly consumption: readonly number[];
  /** Null where the policy had none. */
  readonly price: readonly (number | null)[];
  readonly wanted: boolean;
  readonly accepted: boolean;
  /** After the decision. */
  readonly stock: readonly number[];
}
