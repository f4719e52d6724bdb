/** Renaming binders and replacing free names. Neither changes which binder a name refers to. */
import type { Language } from "../language.ts";
import type { AnyNode, Forms, Node, SortOf, Syntax, TagsOf } from "../node.ts";
import { renameWithoutCapture } from "./capture.ts";
import type { Replacement } from "./renaming.ts";
import { tableOf } from "./table.ts";

/** By space: each free name, with the node or the other name that takes its place. */
export type Replacements<L extends Syntax> = Readonly<
  Record<string, Iterable<readonly [name: string, replacement: Node<L> | string]>>
>;

export interface RenameOptions<L extends Syntax> {
  /** Put in for free names on the way. The replacements themselves are not renamed. */
  readonly replacements?: Replacements<L>;
  /** Fields that the result leaves out, such as `span` or the findings of an analysis. Replacements keep theirs. */
  readonly omit?: readonly string[];
}

type SameSort<L extends Syntax, N extends AnyNode> = Forms<L, TagsOf<L, SortOf<L, N["tag"]>>>;

/**
 * The same tree, with each binder named by `rename`, which is called once for each. A name that would change the
 * meaning gets a new suffix. What `node` itself exports keeps its name, since its uses lie outside.
 */
export function renameBinders<L extends Syntax, N extends AnyNode>(
  language: Language<L>,
  node: N,
  rename: (name: string, space: string) => string,
  options: NoInfer<RenameOptions<L>> = {},
): SameSort<L, N> {
  const table = tableOf(language);
  const replacements: Map<string, Replacement>[] = [];
  for (const space in options.replacements)
    replacements[table.space(space).index] = new Map(options.replacements[space] as Iterable<[string, Replacement]>);
  const job = { table, replacements, omit: options.omit ?? [] };
  return renameWithoutCapture(job, node, ({ name, space }) => rename(name, space.name)) as never;
}

/** Replaces free names, all at once. A binder is renamed only if it would capture a name of a replacement. */
export function substituteNames<L extends Syntax, N extends AnyNode>(
  language: Language<L>,
  node: N,
  replacements: NoInfer<Replacements<L>>,
): SameSort<L, N> {
  return renameBinders(language, node, (name) => name, { replacements });
}
