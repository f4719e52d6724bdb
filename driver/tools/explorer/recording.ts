/** What the command hands to the page. Lines and definitions are stored once, and steps refer to them by index. */

/** Text, and the source line that it came from, or 0. */
export type Segment = readonly [text: string, sourceLine: number];
export type Line = readonly Segment[];

export interface Definition {
  /** Empty for the rest of the module, such as its header. */
  readonly name: string;
  readonly lines: readonly number[];
}

export interface Tree {
  /** The answer that leads here from the parent. */
  readonly edge: string;
  readonly label: string;
  readonly line: number;
  readonly children: readonly Tree[];
}

export type Picture =
  | { readonly kind: "match"; readonly tree: Tree }
  | { readonly kind: "fields"; readonly fields: readonly { type: string; chosen: string }[]; readonly words: number }
  | {
      readonly kind: "inlining";
      readonly size: number;
      readonly discount: number;
      readonly threshold: number;
      readonly inlined: boolean;
    };

export interface Note {
  readonly severity: "error" | "warning" | "remark";
  readonly line: number;
  readonly message: string;
}

export interface Figure {
  readonly subject: string;
  readonly line: number;
  readonly caption: string;
  readonly picture: Picture;
}

export interface RecordedStep {
  readonly name: string;
  readonly stage: string;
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
  readonly figures: readonly Figure[];
}

export interface Recording {
  readonly file: string;
  readonly source: string;
  readonly diagnostics: readonly Note[];
  readonly steps: readonly RecordedStep[];
  /** Each is a list of indexes into `definitions`. */
  readonly programs: readonly (readonly number[])[];
  readonly definitions: readonly Definition[];
  readonly lines: readonly Line[];
}
