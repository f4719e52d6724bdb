/** The interesting choices are made by now. This pass spells them out as statements. */

import { Bounced } from "../../ir/emit/bounced.ts";
import * as js from "../../ir/emit/javascript/syntax.ts";
import { JavaScript } from "../../ir/emit/javascript.ts";
import type { Node } from "../../ir/kit/node.ts";
import { required } from "../../ir/kit/required.ts";
import type { Fresh } from "../../ir/optimise/support/syntax.ts";
import { defineWholePass } from "../kit/pass.ts";
import { type Declarations, declarationsOf } from "../shared/declarations.ts";
import { Frame, type Procedure } from "./support/frame.ts";
import { Statements } from "./support/statements.ts";
import { emptySlots, slot, Values } from "./support/values.ts";

/** The caller's frame keeps a loop's first arguments alive. So every few laps the loop returns a thunk to go on. */
function loop(frame: Frame, body: js.Statement[], declarations: Declarations, fresh: Fresh): js.Statement[] {
  const { params } = frame.procedure;
  if (params.length === 0 || !frame.walksData(declarations)) return [{ tag: "Forever", body }];
  const self = required(frame.procedure.self, "the name of a function that repeats");
  const laps = fresh("laps");
  const goOn = js.callRuntime("deferCall", [frame.variable(self), { tag: "Array", items: params.map(js.named) }]);
  const pause: js.Statement = {
    tag: "If",
    test: js.operation("countDown", js.named(laps)),
    body: [{ tag: "Return", value: goOn }],
  };
  return [js.declare(laps, js.number(frame.makesCalls ? 64 : 512)), { tag: "Forever", body: [pause, ...body] }];
}

function toFunction(procedure: Procedure, declarations: Declarations, fresh: Fresh): js.Decl {
  const { name, captured, params, span } = procedure;
  const frame = new Frame(procedure);
  const body = new Statements(frame, declarations, fresh).block(procedure.body, undefined);
  const thunk = params.length === 0 && captured.length > 0 ? fresh("thunk") : undefined;
  const object: js.Expr = thunk ? js.named(thunk) : { tag: "This" };
  const entry = [
    ...captured.map((each, i) => js.declare(each, slot(object, i, captured.length))),
    ...(thunk ? emptySlots(object, captured.length) : []),
  ];
  return {
    tag: "Function",
    name,
    params: thunk ? [thunk] : params,
    body: [...entry, ...(frame.repeats.length > 0 ? loop(frame, body, declarations, fresh) : body)],
    span,
  };
}

function toDecls(decl: Node<Bounced, "Decl">, declarations: Declarations, fresh: Fresh): js.Decl[] {
  if (decl.tag === "Procedure") return [toFunction(decl, declarations, fresh)];
  if (decl.tag !== "Static") return decl.tag === "Export" ? [decl] : [];
  const allocation = new Values(declarations, js.named).allocate(decl.object, () => true);
  return [{ tag: "Constant", name: decl.object.name, ...allocation, span: decl.span }];
}

export const toJavaScript = defineWholePass({
  name: "to-javascript",
  from: Bounced,
  to: JavaScript,
  summary: "Writes each procedure as a JavaScript function, and each top-level object as a constant.",
  rule: 'case x of { [] -> a; y : ys -> b }  ⇒  force x; if (typeof x === "number") { a } let y = x.a, ys = x.b; b',
  run: (module, context) => ({
    ...module,
    decls: module.decls.flatMap((decl) =>
      context.within(decl, () => toDecls(decl, declarationsOf(context), context.fresh)),
    ),
  }),
});
