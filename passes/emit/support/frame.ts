/** What is known about the variables of one procedure while its statements are written. */

import { Bounced } from "../../../ir/emit/bounced.ts";
import * as js from "../../../ir/emit/javascript/syntax.ts";
import { usedNames } from "../../../ir/kit/binding/used-names.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { forEachNode } from "../../../ir/kit/traverse.ts";
import type { Declarations } from "../../shared/declarations.ts";
import { scalarsOfProcedure } from "./scalars.ts";

export type Procedure = Node<Bounced, "Procedure">;

export class Frame {
  readonly procedure: Procedure;
  readonly used: ReadonlySet<string>;
  readonly repeats: Node<Bounced, "Repeat">[] = [];
  makesCalls = false;
  readonly #aliases = new Map<string, js.Expr>();
  readonly #evaluated: Set<string>;

  constructor(procedure: Procedure) {
    this.procedure = procedure;
    this.used = usedNames(Bounced, procedure.body, "variable");
    this.#evaluated = new Set([...procedure.unlifted, ...(procedure.self ? [procedure.self] : [])]);
    if (procedure.self && js.named(procedure.self).tag === "Local") this.alias(procedure.self, { tag: "This" });
    forEachNode(Bounced, procedure.body, (node) => this.#note(node));
  }

  readonly variable = (name: string): js.Expr => this.#aliases.get(name) ?? js.named(name);

  /** `name` needs no JavaScript variable of its own. */
  alias(name: string, value: js.Expr): void {
    this.#aliases.set(name, value);
  }

  isEvaluated(name: string): boolean {
    return this.#evaluated.has(name);
  }

  /** For variables that are evaluated from the moment that they are bound. */
  markEvaluated(name: string): void {
    this.#evaluated.add(name);
  }

  /** For a variable that one branch has forced in place. */
  whileEvaluated(name: string, work: () => void): void {
    const was = this.#evaluated.has(name);
    this.#evaluated.add(name);
    work();
    if (!was) this.#evaluated.delete(name);
  }

  /** Whether the loop moves along anything but numbers. */
  walksData(declarations: Declarations): boolean {
    const numbers = scalarsOfProcedure(this.procedure.body, declarations);
    const isFixed = (param: string, i: number): boolean =>
      this.repeats.every(({ args }) => args[i]?.tag === "Var" && args[i].name === param);
    return this.procedure.params.some((param, i) => this.used.has(param) && !numbers.has(param) && !isFixed(param, i));
  }

  #note(node: Node<Bounced>): void {
    if (node.tag === "Repeat") this.repeats.push(node);
    else if (node.tag === "Call" || node.tag === "Apply") this.makesCalls = true;
  }
}
