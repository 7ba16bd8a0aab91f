// The JSON of each command, as far as the report reads it.

interface SolveResult extends Result {
  convergence?: Record<string, { dofs: number[]; values: ConvergedValue[] }>;
  explain?: { steps: ExplainedStep[]; cautions: string[] };
  scatter?: { samples: number; inputs: { key: string; cov: number }[] } &
    Partial<Record<Theory, { frequency?: Band; cases: Record<string, Band> }>>;
}

interface ExplainedStep {
  name: string;
  meaning: string;
  left_out?: string;
  frequency?: number | null;
  frequency_change?: number | null;
  cases?: Record<string, { max_deflection: number; change: number | null }>;
}

interface Band {
  nominal: number;
  p05: number;
  median: number;
  p95: number;
  influences: { key: string; share: number }[];
}

interface ConvergedValue {
  name: string;
  unit: string;
  values: number[];
  extrapolated: number;
  error: number;
  settles: boolean;
}

interface ShownUnit { shown_unit: string; shown_size: number }
interface Step extends ShownUnit { symbol: string; value: number; formula: string }

interface Check extends ShownUnit {
  id: string;
  at: Pair | null;
  name: string;
  where: string;
  passes: boolean;
  utilisation: number;
  demand: number;
  limit: number;
  at_least: boolean;
  clause: string;
  combination: string;
  model: Theory;
  beside: Record<string, { demand: number; utilisation: number }>;
  steps: Step[];
  notes: string[];
}

interface NotChecked { name: string; reason: string; status: 'aside' | 'needed' | 'asked' | 'waived' }

interface DesignReaction {
  name: string;
  permanent: number;
  largest: number;
  largest_in: string;
  smallest: number;
  smallest_in: string;
}

interface CheckResult extends Result {
  passes: boolean;
  governing: { name: string; where: string; utilisation: number } | null;
  left_out: Record<string, string>;
  checks: Check[];
  verdict: 'pass' | 'fail' | 'incomplete';
  not_checked: NotChecked[];
  reactions: DesignReaction[];
  assumptions: string[];
  footfall?: Footfall | null;
  calculations: { id: string; name: string; steps: Step[] }[];
}

interface Compared { measured: number; predicted: number; error: number | null }

interface ModePair extends Compared {
  measured_mode: string;
  mode: number;
  paired_by: string;
  mac: number | null;
  description: string;
}

interface TheoryComparison {
  frequencies: number[];
  modes: ModePair[];
  mac?: number[][];
  deflections: (Compared & { case: string; gauge: string })[];
  means: (Compared & { case: string })[];
}

interface CompareResult extends Result {
  files: string[];
  measured: {
    points: { name: string; x: number; y: number }[];
    modes: { name: string; frequency: number; damping: number | null }[];
    deflections: { case: string; gauge: string; deflection: number }[];
  };
  comparison: Partial<Record<Theory, TheoryComparison>>;
  implied: { from: string; EI: number; composite_action: number | null }[];
  notes: string[];
}

type SweepValues = Record<string, number | string>;

interface SweepAxis {
  key: string;
  unit: string;
  unit_size: number;
  values: (number | string)[];
  labels: string[];
}

interface SweepRow {
  variant: number;
  values: SweepValues;
  status: 'pass' | 'fail' | 'done' | 'error';
  reason?: string;
  utilisation?: number;
  governing?: string;
  checks?: Record<string, number>;
  not_checked?: string[];
  results?: Record<string, number>;
}

interface SweepResult extends Result {
  checked: boolean;
  shard: { index: number; count: number } | null;
  vary: SweepAxis[];
  rows: SweepRow[];
  spans: {
    values: SweepValues;
    longest: number | null;
    limited_by: string | null;
    intervals: { from: number; to: number }[];
  }[];
}

interface FootfallPlace {
  response_factor: number;
  at: Pair;
  panel: string;
  walking_frequency: number;
  method: string;
  rms_acceleration?: number;
  rms_velocity?: number;
  peak_over_gravity?: number;
}

interface FootfallMethod extends FootfallPlace {
  modes: { mode: number; frequency: number; damping: number; modal_mass: number }[];
}

interface FootfallRoom extends FootfallPlace {
  name: string;
  walker: string;
  limit: number | null;
  dose: number | null;
  dose_limit: number | null;
}

interface FeltCrowd { name: string; response_factor: number; at: Pair; frequency: number }

interface Footfall extends FootfallPlace {
  guide: string;
  limit: number | null;
  dose: number | null;
  first_frequency: number;
  resonant: FootfallMethod | null;
  transient: FootfallMethod | null;
  away_from_edges: FootfallPlace | null;
  spaces: { name: string; outline: Pair[] }[];
  rooms: FootfallRoom[];
  crowds: (FeltCrowd & { peak_acceleration: number; rooms: FeltCrowd[] })[];
  at_worst_point: Record<'walking_frequency' | 'resonant' | 'transient', number[]>;
}

interface Accelerance { frequency: number[]; accelerance: number[] }

interface Hammer {
  band: Pair;
  impulse: number;
  impulse_duration: number;
  pairs: {
    force: { name: string };
    response: { name: string };
    frequency_response: Accelerance;
    impulse_response: { time: number[]; velocity: number[] };
    measured?: Accelerance & { name: string; frac: number };
  }[];
}

interface ResponseResult extends Result { footfall: Footfall; hammer?: Hammer; notes: string[] }

interface FittedParameter {
  key: string;
  start: number;
  value: number;
  unit: string;
  unit_size: number;
  interval: Pair | null;
  at_bound: boolean;
}

interface CalibrateResult extends Result {
  model: Theory;
  parameters: FittedParameter[];
  observations: {
    name: string; kind: string; measured: number; before: number; after: number;
    paired_with: string; sensitivities: number[];
  }[];
  correlation: number[][];
  interval_basis: string;
  notes: string[];
}

interface Reading {
  load?: number;
  time?: number;
  deflection: number | null;
  slip: number | null;
}

interface PushStep {
  factor: number;
  load: number;
  deflection: number;
  slip: number;
}

interface PushResult extends Result {
  summary: string;
  steps: PushStep[];
  peak: PushStep;
  end: PushStep & { kind: string; part: string };
  gamma: { k_ser: number | null; k_u: number | null };
  measured: Reading[];
  assumptions: string[];
}

interface CreptPart {
  tension: number;
  compression: number;
  slip: number;
  connector_force: number;
}

interface CreptState {
  age: number;
  deflection: number;
  hand_deflection: number | null;
  parts: CreptPart[];
}

interface CreepResult extends Result {
  summary: string;
  parts: string[];
  age_at_loading: number;
  stages: { name: string; age: number }[];
  worst: { part: string; quantity: string; value: number; age: number }[];
  steps: CreptState[];
  end: CreptState;
  measured: Reading[];
  assumptions: string[];
}

type Curve = { x: number[]; y: number[] };

interface Identified {
  data: string;
  method: string;
  modes: {
    frequency: number;
    damping: number;
    frequency_uncertainty: number;
    damping_uncertainty: number;
    shape: { point: string; real: number; uncertainty: number }[];
  }[];
  tones: number[];
  notes: string[];
  record_name: string;
  record: Curve;
  decays: number[][];
  spectrum_name: string;
  spectrum: Curve;
  fits: Curve[];
  coherence: Curve;
  stable_poles: Curve;
  other_poles: Curve;
}
