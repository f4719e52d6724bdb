/** What a compiler can give the explorer: pictures of what a pass did, and colours for its code. */
import type { AnyNode, Program, Syntax } from "../../../ir/kit/node.ts";
import type { Remark } from "../../../passes/kit/context.ts";
import type { Pass } from "../../../passes/kit/pass.ts";
import { programOf } from "../../kit/untyped.ts";

/**
 * "red", "amber", "green", "blue" and "grey" mean themselves. Any other word or number, such as a register's name, gets a
 * colour of its own, which a legend names.
 */
export type Colour = string | number;

/** `line`, wherever it stands, is a line of the source. Pointing at either lights up the other. */
export interface Graph {
  readonly kind: "graph";
  /** A directed graph is drawn in layers from the top, and an undirected one as if its edges were springs. */
  readonly directed: boolean;
  readonly nodes: readonly {
    readonly id: string;
    /** By default, the id. It may have several lines. */
    readonly label?: string | undefined;
    readonly colour?: Colour | undefined;
    readonly line?: number | undefined;
  }[];
  readonly edges: readonly {
    readonly from: string;
    readonly to: string;
    readonly label?: string | undefined;
    readonly dashed?: boolean | undefined;
  }[];
}

export interface Tree {
  readonly label: string;
  /** What leads here from the parent. */
  readonly edge?: string | undefined;
  readonly line?: number | undefined;
  readonly children?: readonly Tree[] | undefined;
}

export interface Box {
  readonly text: string;
  readonly note?: string | undefined;
  readonly colour?: Colour | undefined;
}

export interface Bar {
  readonly amount: number;
  readonly colour?: Colour | undefined;
}

export type Picture =
  | Graph
  | { readonly kind: "tree"; readonly root: Tree }
  | { readonly kind: "boxes"; readonly rows: readonly { readonly label: string; readonly boxes: readonly Box[] }[] }
  | { readonly kind: "bars"; readonly rows: readonly { readonly label: string; readonly bars: readonly Bar[] }[] };

export interface Figure {
  /** The definition that it is about, if any. */
  readonly subject?: string | undefined;
  readonly line?: number | undefined;
  readonly caption?: string | undefined;
  readonly picture: Picture;
}

/** One run of a pass. */
export interface Scene<Before = AnyNode, After = AnyNode> {
  readonly before: Before;
  readonly after: After;
  readonly remarks: readonly Remark[];
}

export interface Illustration {
  /** A pass of this name is drawn wherever it stands, and so is its replacement. */
  readonly pass: string;
  draw(scene: Scene): readonly Figure[];
}

export function illustrate<From extends Syntax, To extends Syntax>(
  pass: Pass<From, To>,
  draw: (scene: Scene<Program<From>, Program<To>>) => readonly Figure[],
): Illustration {
  const { name, from, to } = pass;
  return {
    pass: name,
    draw: ({ before, after, remarks }) =>
      draw({ before: programOf(from, before), after: programOf(to, after), remarks }),
  };
}

/** For the source and for every language after it. Each pattern is tried within one line, in this order. */
export interface SyntaxColours {
  readonly comment?: RegExp;
  readonly string?: RegExp;
  readonly type?: RegExp;
  readonly number?: RegExp;
  readonly name?: RegExp;
  /** A token that is one of these words is a keyword. */
  readonly keywords?: readonly string[];
}
