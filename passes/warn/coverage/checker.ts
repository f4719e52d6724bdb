/** Checks the matches of one top-level definition, outermost first. */

import type { Node, Program } from "../../../ir/kit/node.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import type { Context, Located } from "../../kit/context.ts";
import { Flags } from "../../shared/services.ts";
import { analyse, type Verdict } from "./analyse.ts";
import { Catalogue } from "./catalogue.ts";
import { type Facts, Knowledge } from "./knowledge.ts";
import { Lowering } from "./lower.ts";
import type { Place, Row } from "./places.ts";
import { MOST_SHOWN, OVERLAPPING, reportGivingUp, reportUnmatched, STEPS_FLAG, type Subject } from "./report.ts";
import { Scope } from "./scope.ts";

type Here = Context<Program<Elaborated>>;

const catalogueOf = (context: Here): Catalogue => new Catalogue(context);

export class Checker {
  readonly scope = new Scope();
  readonly #context: Here;
  readonly #catalogue: Catalogue;
  readonly #knowledge: Knowledge;

  constructor(context: Here) {
    this.#context = context;
    this.#catalogue = context.derive(catalogueOf);
    this.#knowledge = new Knowledge(this.#catalogue.declarations);
  }

  newLowering(): Lowering {
    return new Lowering(this.scope, this.#catalogue, this.#knowledge);
  }

  /** Reports the values that no row matches, and says which rows can be reached.  */
  check(
    at: Located,
    subject: Subject,
    { premises, embedded }: Lowering,
    columns: readonly Place[],
    rows: readonly Row[],
  ): Verdict["reached"] {
    const { warnings, features } = this.#context.use(Flags);
    const wanted = warnings.has(subject.flag) ? MOST_SHOWN + 1 : 0;
    const allowed = features[STEPS_FLAG];
    const question = { columns, rows, embedded, wanted, steps: typeof allowed === "number" ? allowed : undefined };
    const verdict = this.#knowledge.supposing(premises, () => analyse(question, this.#knowledge, this.#catalogue));
    if (!verdict) return undefined;
    const { unmatched, reached } = verdict;
    reportUnmatched(at, subject, unmatched, this.#context);
    if (!reached) reportGivingUp(at, subject, wanted > 0 ? subject.flag : OVERLAPPING, this.#context);
    return reached;
  }

  /** Checks the matches inside some nodes, knowing what it took to get there. */
  inside(facts: Facts, nodes: readonly Node<Elaborated>[], walk: (node: Node<Elaborated>) => void): void {
    const walkAll = (): true => {
      for (const node of nodes) walk(node);
      return true;
    };
    this.#knowledge.supposing(facts, walkAll) ?? walkAll();
  }
}
