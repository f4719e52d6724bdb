/** What a program runs just once has no work to share between runs, so it can be given IO's token from the start. */
import {
  type Bind,
  bindingsOf,
  type Expr,
  type Module,
  splitLambda,
  subexpressions,
} from "../../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../../ir/shared/module-header.ts";
import { countMentions } from "./mentions.ts";

export interface SingleRuns {
  /** The entry, unless the program mentions it, and the functions whose one mention is a call in the body of these. */
  readonly calledOnce: ReadonlySet<string>;
  /** The top-level thunks that have one mention in the whole program. */
  readonly constants: ReadonlyMap<string, Expr>;
}

export function singleRunsIn(module: Module): SingleRuns {
  const entry = entryOf(module);
  const bindings = new Map(entry === undefined ? [] : bindingsOf(module).map((binding) => [binding.name, binding]));
  const counts = new Map(module.decls.filter((decl) => decl.tag === "Export").map(({ name }) => [name, 2]));
  for (const { rhs } of bindings.values()) countMentions(rhs, counts);
  const calledOnce = new Set(entry === undefined || counts.has(entry) ? [] : [entry]);

  function noteCallsIn(expr: Expr): void {
    if (expr.tag === "App" && expr.fn.tag === "Var" && counts.get(expr.fn.name) === 1) {
      const callee = bindings.get(expr.fn.name)?.rhs;
      if (callee?.tag === "Lambda" && expr.args.length >= callee.params.length) calledOnce.add(expr.fn.name);
    }
    if (expr.tag !== "Lambda") for (const below of subexpressions(expr)) noteCallsIn(below);
  }

  for (const name of calledOnce) {
    const binding = bindings.get(name);
    if (binding) noteCallsIn(splitLambda(binding.rhs).body);
  }
  const isConstant = ({ name, rhs, role, inline }: Bind): boolean =>
    counts.get(name) === 1 && rhs.tag !== "Lambda" && !role && inline !== "never";
  return {
    calledOnce,
    constants: new Map([...bindings.values()].filter(isConstant).map(({ name, rhs }) => [name, rhs])),
  };
}
