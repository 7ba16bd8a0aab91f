// What the server sends, and the part of CodeMirror 5 that the workbench uses.

interface Notice { code: string; message: string; source: string | null; line: number | null; key: string | null }

/** Any answer may be one of these in its place. */
interface Refusal { faults?: Notice[]; cancelled?: boolean; conflict?: boolean }

interface FileState { name: string; text: string; stamp: string }
interface Starter { kind: string; summary: string; text: string }
interface Described extends ReportData { result: Result & { is_designed: boolean } }
interface Result { warning_details?: Notice[] }

interface Schema {
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  items?: Schema;
  description?: string;
  examples?: (string | boolean)[];
}

interface Position { line: number; ch: number }
interface Suggestion { text: string; render: (row: HTMLElement) => void }
interface Suggestions { list: Suggestion[]; from: Position; to: Position }

interface Editor {
  getValue(): string;
  getLine(line: number): string;
  getRange(from: Position, to: Position): string;
  lastLine(): number;
  getCursor(): Position;
  setCursor(at: Position): void;
  replaceRange(text: string, from: Position, to: Position, origin?: string): void;
  getScrollInfo(): { top: number };
  scrollTo(left: null, top: number): void;
  clearHistory(): void;
  focus(): void;
  on(event: string, listener: (editor: Editor, change: { origin?: string; text: string[] }) => void): void;
  addLineClass(line: number, where: string, name: string): object;
  removeLineClass(line: object, where: string): void;
  addLineWidget(line: number, node: Element): { clear(): void };
  showHint(options: { hint: (editor: Editor) => Suggestions; completeSingle: boolean }): void;
}

declare function CodeMirror(place: Element, options: object): Editor;
