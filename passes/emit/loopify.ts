/**
 * JavaScript has no tail calls, so the commonest kind becomes a loop.
 *
 * Where release-arguments has moved a function's body into a thunk, a tail call of the function would only make
 * that thunk again. So the thunk's code repeats, with new values for what it captured.
 */
import { match, P } from "ts-pattern";
import { Closed } from "../../ir/emit/closed.ts";
import { Looped } from "../../ir/emit/looped.ts";
import type { Node, Program } from "../../ir/kit/node.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Procedure = Node<Closed, "Procedure">;
type Expr = Node<Looped, "Expr">;

/** In a tail position: the function whose calls can repeat, and the arguments that each would repeat with. */
type Loop =
  { readonly self: string | undefined; readonly inputs: (args: readonly Expr[]) => readonly Expr[] } | undefined;

/** By the code of each thunk that is the whole body of a function. */
function suspendedLoops({ program }: Context<Program<Closed>>): ReadonlyMap<string, Loop> {
  const procedures = new Map(program.decls.filter((decl) => decl.tag === "Procedure").map((decl) => [decl.name, decl]));
  return new Map(
    [...procedures.values()]
      .filter(({ params, body }) => params.length > 0 && body.tag === "Allocate")
      .flatMap((procedure) => suspendedIn(procedure, procedures)),
  );
}

function suspendedIn({ self, params, body }: Procedure, procedures: ReadonlyMap<string, Procedure>): [string, Loop][] {
  const thunk = match(body)
    .with(
      {
        tag: "Allocate",
        objects: [P.select("thunk", { tag: "Closure", arity: 0 })],
        body: { tag: "Var", name: P.select("result") },
      },
      ({ thunk, result }) => (thunk.name === result ? thunk : undefined),
    )
    .otherwise(() => undefined);
  if (!thunk) return [];
  const hasSameNames = procedures.get(thunk.code)?.captured.join() === thunk.captured.join();
  if (!hasSameNames || thunk.captured.length === 0 || thunk.captured.includes(thunk.name)) return [];
  const inputs = (args: readonly Expr[]): Expr[] =>
    thunk.captured.map((name) => args[params.indexOf(name)] ?? { tag: "Var", name });
  return [[thunk.code, { self, inputs }]];
}

export const loopify = defineTopDownPass({
  name: "loopify",
  from: Closed,
  to: Looped,
  summary: "Turns a function's tail calls of itself into a loop.",
  rule: "code f {} x = … f y  ⇒  code f {} x = … repeat y",
  environment: (): Loop => undefined,
  cases: {
    Procedure: (node, _, walk, context) =>
      walk.children(
        node,
        node.params.length > 0
          ? { self: node.self, inputs: (args) => args }
          : context.derive(suspendedLoops).get(node.name),
      ),
    Case: (node, loop, walk) => ({
      ...node,
      scrutinee: walk(node.scrutinee, undefined),
      alts: walk.all(node.alts, loop),
      fallback: node.fallback && walk(node.fallback, loop),
    }),
    Call: (node, loop, walk) =>
      loop && node.fn === loop.self ? { tag: "Repeat", args: loop.inputs(walk.all(node.args, undefined)) } : node,
  },
});
