/** Which variables hold numbers or IO's token, and so keep nothing else alive. */

import { Bounced } from "../../../ir/emit/bounced.ts";
import { Flat } from "../../../ir/emit/flat.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { forEachChild } from "../../../ir/kit/traverse.ts";
import { isArithmetic } from "../../../ir/optimise/support/primitives.ts";
import type { Declarations } from "../../shared/declarations.ts";

type Code = Node<Flat> | Node<Bounced>;

export function scalarsOfFunction(rhs: Node<Flat>, declarations: Declarations): Set<string> {
  return scalarsIn<Node<Flat>>(rhs, (node, visit) => forEachChild(Flat, node, visit), declarations);
}

export function scalarsOfProcedure(body: Node<Bounced>, declarations: Declarations): Set<string> {
  return scalarsIn<Node<Bounced>>(body, (node, visit) => forEachChild(Bounced, node, visit), declarations);
}

function scalarsIn<N extends Code>(
  root: N,
  eachChild: (node: N, visit: (child: N) => void) => void,
  declarations: Declarations,
): Set<string> {
  const scalars = new Set<string>();

  /** Bottom-up, so that what a case's binder turns out to be is passed on to its scrutinee. */
  function visit(here: N): void {
    const node: Code = here;
    if (node.tag === "Var") return;
    // Under a GADT's constructor, what is a number may be a list in the next branch.
    const refines = node.tag === "ConAlt" && declarations.constructorNamed(node.name).equalities.length > 0;
    if (!refines) eachChild(here, visit);
    const token = node.tag === "Lambda" && node.action ? node.params.at(-1) : undefined;
    if (token !== undefined) scalars.add(token);
    if (node.tag === "Prim" && isArithmetic(node.name)) {
      for (const arg of node.args) if (arg.tag === "Var") scalars.add(arg.name);
    } else if (node.tag === "Case") {
      const { scrutinee, binder, alts } = node;
      if (alts[0]?.tag === "LitAlt" || (scrutinee.tag === "Prim" && isArithmetic(scrutinee.name))) scalars.add(binder);
      if (scrutinee.tag === "Var" && scalars.has(binder)) scalars.add(scrutinee.name);
    }
  }

  visit(root);
  return scalars;
}
