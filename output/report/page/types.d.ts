// The data in a report, in SI units, as output/report/report.cpp and output/report/floor_json.cpp write it.

declare const Chart: typeof import('chart.js').Chart;

type Pair = [number, number];
type Line = [Pair, Pair];
type Box = { x: Pair; y: Pair };
type Stiffness = number | 'rigid' | null;
type Theory = 'hand' | 'beam' | 'plate';
/** What an element may be given to hold. Text is never read as markup. */
type Content = Node | string | null | undefined | false | Content[];

interface ReportData {
  file: string;
  toml: string;
  computed_on?: string;
  project?: Record<string, string>;
  /** Null for `identify`, which reads none. */
  floor: Floor;
  solved: Solved | null;
  result: Result;
  figures: { footfall?: PlanMap; identified?: Identified } | null;
}

interface Result {
  command: string;
  version: string;
  title: string;
  warnings: string[];
}

/** What a command puts on the page: its summary, its own sections, and its assumptions. */
interface Pages {
  kind: string;
  summary: Content;
  sections: Content;
  assumptions?: string[];
  /** All sections, for a command that has an order of its own. */
  whole?: Content;
}

interface Floor {
  box: Box;
  mass: number;
  panels: Panel[];
  supports: Support[];
  beams: SupportingBeam[];
  joints: Joint[];
  cases: LoadCase[];
  masses: Patch[];
  probes: { name: string; at: Pair }[];
  cut: { line: Line; panels: Line[][] };
  strip: { name: string; top: number; height: number; x: Pair }[];
  euler: boolean;
  nonlinear: boolean;
  smeared: boolean;
  gravity: number;
}

interface Material {
  name: string;
  class: string;
  kind: 'timber' | 'concrete' | 'steel' | 'custom';
  isotropic: boolean;
  E: number;
  E90: number;
  G: number;
  G_rolling: number;
  nu: number;
  density: number;
  strengths: Record<string, number | null>;
}

interface Connection {
  name: string;
  k_ser: Stiffness;
  spacing: number;
  zones: { along: Pair; spacing: number }[];
  positions: number[];
  continuous: boolean;
  row_spacing: number;
  gap: number;
}

interface Layer {
  material: Material;
  thickness: number;
  angle: number;
  floating: boolean;
  connection: Connection | null;
}

interface Section {
  name: string;
  pieces: { material: Material; width: number; height: number; apart: number }[];
}

interface Rib {
  material: Material;
  width: number;
  height: number;
  section: Section;
  line: Line;
  connection: Connection;
}

interface Panel {
  name: string;
  outline: Pair[];
  openings: Pair[][];
  area: number;
  layers: Layer[];
  ribs: Rib[];
  flange: Layer[];
  ceiling: number;
  shear_factor: number | null;
  twist_factor: number;
  in_plane_shear_factor: number;
}

interface Support {
  name: string;
  type: string;
  group: string;
  lines: Line[];
  points: Pair[];
  bearing: number;
  vertical: Stiffness;
  rotational: Stiffness;
  horizontal: Stiffness;
}

interface SupportingBeam {
  name: string;
  line: Line;
  EI: number;
  GA: Stiffness;
  mass: number;
  width: number;
  height: number;
  section: Section;
  connection: Connection;
  ends: Stiffness[];
  rests_on: string[];
  posts: Pair[];
}

interface Joint {
  between: string[];
  lines: Line[];
  vertical: Stiffness;
  rotational: Stiffness;
  shear: Stiffness;
  axial: Stiffness;
}

interface Patch {
  intensity: number;
  total: number;
  at?: Pair;
  footprint?: number;
  lines?: Line[];
  box?: Box;
  panel?: number;
}

interface LoadCase {
  name: string;
  own_weight: number | null;
  forces: Patch[];
  strains: { panel: number; layer: number; rib: number; along: number; across: number }[];
}

interface Packed { low: number; step: number; digits: string }
interface PackedSurface { points: Packed[]; faces: Packed }
interface PlanMap extends PackedSurface { fields: { name: string; range: Pair; values: Packed }[] }
interface ModeShapes extends PackedSurface { shapes: Packed[][] }
interface TextTable { columns: string[]; rows: string[][] }

interface Solved {
  hand?: HandResult;
  beam?: ElementResult;
  plate?: ElementResult;
  left_out: Record<string, string>;
  notes: string[];
  side_by_side: TextTable;
  stresses: TextTable;
  stress_basis?: string;
  first_vertical?: number | null;
  mode_shapes?: ModeShapes;
  deflections?: PlanMap;
}

interface HandResult {
  EI_ef: number;
  EI_0: number;
  EI_full: number;
  composite_action?: number;
  span: number;
  parts: { name: string; gamma: number; a: number }[];
  modes: { frequency: number }[];
  cases: Record<string, HandCase>;
}

interface HandCase {
  max_deflection: number;
  stresses: { name: string; top: number; bottom: number }[];
  along_span?: { x: number[]; deflection: number[] };
}

interface ElementResult {
  dofs: number;
  mesh_size: number;
  mass: number;
  modes: Mode[];
  cases: Record<string, CaseResult>;
}

interface Mode {
  frequency: number;
  vertical_share: number;
  modal_mass: number;
  effective_mass: number;
  description: string;
}

interface CaseResult {
  max_deflection: number;
  max_at: Pair;
  load: number;
  reaction: number;
  reactions: Record<string, number>;
  along_span?: AlongSpan;
  beams?: Record<string, BeamResult>;
}

interface BeamResult {
  distance: number[];
  deflection: number[];
  N: number[];
  M: number[];
  V: number[];
  reactions: { at: Pair; on: string; force: number }[];
}

type SpanQuantity = 'N' | 'M' | 'V' | 'stress_top' | 'stress_bottom' | 'slip' | 'connector_force';

interface AlongSpan {
  x: number[];
  deflection: number[];
  parts: ({ name: string } & Record<SpanQuantity, number[]>)[];
}
