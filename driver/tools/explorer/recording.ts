/** What the command hands to the page. Lines and definitions are stored once, and steps refer to them by index. */
import type { Figure } from "./figure.ts";

/** Text, and the source line that it came from, or 0. */
export type Segment = readonly [text: string, sourceLine: number];
export type Line = readonly Segment[];

export interface Named {
  /** Empty for what is outside every definition, such as a header. */
  readonly name: string;
  /** The name of the definition that passes made this one from, or its own. */
  readonly origin: string;
}

export interface Definition extends Named {
  readonly lines: readonly number[];
}

export interface Note {
  readonly severity: "error" | "warning" | "remark";
  readonly line: number;
  readonly message: string;
}

export interface RecordedFigure extends Omit<Figure, "subject">, Named {}

/** How to colour code. Each token is a regular expression, and the first that matches wins. */
export interface Lexicon {
  readonly keywords: readonly string[];
  readonly tokens: readonly { readonly kind: string; readonly source: string; readonly flags: string }[];
}

export interface RecordedStep {
  readonly name: string;
  /** The heading that it is listed under. */
  readonly group: string;
  readonly summary: string;
  readonly rule: string;
  readonly grammar: string;
  readonly outcome: "changed" | "unchanged" | "skipped" | "failed";
  readonly nodes: number;
  readonly milliseconds: number;
  /** Indexes into `programs`. */
  readonly before: number;
  readonly after: number;
  /** For a replaced pass: what the standard compiler has after this step. */
  readonly reference: number | undefined;
  readonly remarks: readonly Note[];
  readonly figures: readonly RecordedFigure[];
}

export interface Recording {
  readonly file: string;
  readonly source: string;
  readonly lexicon: Lexicon;
  readonly diagnostics: readonly Note[];
  readonly steps: readonly RecordedStep[];
  /** Each is a list of indexes into `definitions`. */
  readonly programs: readonly (readonly number[])[];
  readonly definitions: readonly Definition[];
  readonly lines: readonly Line[];
}
