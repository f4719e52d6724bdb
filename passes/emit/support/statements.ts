/** An expression as statements that end by delivering its value, which may still be a thunk. */

import type { Bounced } from "../../../ir/emit/bounced.ts";
import { asTest, OPERATORS } from "../../../ir/emit/javascript/operators.ts";
import * as js from "../../../ir/emit/javascript/syntax.ts";
import { repeatedBy } from "../../../ir/emit/support/procedures.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import { COMPARISONS } from "../../../ir/optimise/support/primitives.ts";
import type { Fresh } from "../../../ir/optimise/support/syntax.ts";
import { isGlobal, unboxedTupleName } from "../../../ir/shared/names.ts";
import type { Declarations } from "../../shared/declarations.ts";
import { constantOf, discriminant, testFor } from "./dispatch.ts";
import type { Frame } from "./frame.ts";
import { Values } from "./values.ts";

type Expr = Node<Bounced, "Expr">;
type Case = Node<Bounced, "Case">;
type Alt = Node<Bounced, "Alt">;
type Leaf = Exclude<Expr, { tag: "Case" | "Allocate" | "Join" | "Jump" | "Repeat" }>;
type Block = js.Statement[];

/** A value is returned, or else assigned to `name` before leaving the block of that name. */
type Destination = { readonly name: string } | undefined;

export class Statements {
  readonly #frame: Frame;
  readonly #declarations: Declarations;
  readonly #values: Values;
  readonly #fresh: Fresh;
  /** For each join point, its parameters, and those that some jump gives a possible thunk. */
  readonly #joins = new Map<string, { params: readonly string[]; lazy: Set<string> }>();

  constructor(frame: Frame, declarations: Declarations, fresh: Fresh) {
    this.#frame = frame;
    this.#declarations = declarations;
    this.#values = new Values(declarations, frame.variable);
    this.#fresh = fresh;
  }

  block(expr: Expr, to: Destination, out: Block = []): Block {
    if (expr.tag === "Case") this.#case(expr, to, out);
    else if (expr.tag === "Allocate") this.#allocate(expr, to, out);
    else if (expr.tag === "Join") this.#join(expr, to, out);
    else if (expr.tag === "Jump") this.#jump(expr, out);
    else if (expr.tag === "Repeat") this.#repeat(expr, out);
    else {
      const result = this.#leaf(expr);
      const value: js.Expr = isEffect(expr) ? { tag: "Object", index: 0, fields: [result] } : result;
      if (to) out.push(js.assign(to.name, value), { tag: "Break", label: to.name });
      else out.push({ tag: "Return", value, span: expr.span });
    }
    return out;
  }

  #leaf(expr: Leaf): js.Expr {
    if (expr.tag === "Var" || expr.tag === "Lit" || expr.tag === "Build") return this.#values.of(expr);
    const args = expr.args.map((arg) => this.#values.of(arg));
    switch (expr.tag) {
      case "Prim":
        return OPERATORS.has(expr.name) ? js.operation(expr.name, ...args) : js.callRuntime(expr.name, args);
      case "Foreign":
        return { tag: "Call", fn: { tag: "Verbatim", code: expr.code }, args };
      case "Call":
        return isGlobal(expr.fn)
          ? { tag: "Call", fn: js.named(expr.code), args }
          : { tag: "Enter", closure: this.#frame.variable(expr.fn), args };
      default: {
        const family = expr.tag === "Bounce" ? "tail" : "call";
        const fn = this.#values.of(expr.fn);
        return args.length <= 3
          ? js.callRuntime(`${family}${args.length}`, [fn, ...args])
          : js.callRuntime(`${family}Many`, [fn, { tag: "Array", items: args }]);
      }
    }
  }

  #allocate({ objects, body }: Node<Bounced, "Allocate">, to: Destination, out: Block): void {
    const pending = new Set(objects.map(({ name }) => name));
    const fills = objects.flatMap((object) => {
      const { value, fill } = this.#values.allocate(object, (name) => pending.has(name));
      out.push({ ...js.declare(object.name, value), span: object.span });
      pending.delete(object.name);
      if (object.tag === "Value" || object.arity > 0) this.#frame.markEvaluated(object.name);
      return fill;
    });
    for (const store of fills) out.push(store);
    this.block(body, to, out);
  }

  /** The body is a labelled block, so a jump is a `break` to the statements after it. */
  #join({ label, params, rhs, body }: Node<Bounced, "Join">, to: Destination, out: Block): void {
    const lazy = new Set<string>();
    this.#joins.set(label, { params, lazy });
    for (const param of params) out.push(js.declare(param));
    out.push({ tag: "Labelled", label, body: this.block(body, to) });
    for (const param of params) if (!lazy.has(param)) this.#frame.markEvaluated(param);
    this.block(rhs, to, out);
  }

  #jump({ label, args }: Node<Bounced, "Jump">, out: Block): void {
    const join = required(this.#joins.get(label), `the join point ${label}`);
    for (const [i, arg] of args.entries()) {
      const param = required(join.params[i], "a parameter for each argument");
      if (arg.tag === "Var" && !this.#frame.isEvaluated(arg.name)) join.lazy.add(param);
      out.push(js.assign(param, this.#values.of(arg)));
    }
    out.push({ tag: "Break", label });
  }

  /** The parameters change all at once, so one that is both read and assigned is saved first. */
  #repeat({ args }: Node<Bounced, "Repeat">, out: Block): void {
    const params = repeatedBy(this.#frame.procedure);
    const assignments = args.flatMap((arg, i) => {
      const value = this.#values.of(arg);
      const source = value.tag === "Local" ? params.indexOf(value.name) : -1;
      if (source === i) return [];
      const saved = source >= 0 && source < i ? this.#fresh("next") : undefined;
      if (saved) out.push(js.declare(saved, value));
      return [js.assign(required(params[i], "a parameter for each argument"), saved ? js.named(saved) : value)];
    });
    out.push(...assignments, { tag: "Continue" });
  }

  #case(node: Case, to: Destination, out: Block): void {
    const { scrutinee, binder, alts, span } = node;
    const [first] = alts;
    const isBinderUsed = this.#frame.used.has(binder);
    this.#frame.markEvaluated(binder);

    if (scrutinee.tag === "Var" && !isGlobal(scrutinee.name)) {
      const value = this.#frame.variable(scrutinee.name);
      if (value.tag === "Local" && !this.#frame.isEvaluated(scrutinee.name))
        out.push({ tag: "Force", name: value.name, span });
      this.#frame.alias(binder, value);
      this.#frame.whileEvaluated(scrutinee.name, () => this.#branch(node, to, out));
    } else if (
      scrutinee.tag === "Prim" &&
      COMPARISONS.has(scrutinee.name) &&
      first &&
      !isBinderUsed &&
      alts.every((alt) => this.#isTruthValue(alt))
    ) {
      const holds = js.operation(asTest(scrutinee.name), ...scrutinee.args.map((arg) => this.#values.of(arg)));
      const constant = constantOf(first, this.#declarations);
      this.#branch(
        node,
        to,
        out,
        constant.tag === "Number" && constant.value === "0" ? js.operation("not", holds) : holds,
      );
    } else if (isEffect(scrutinee) && first?.tag === "ConAlt" && first.name === unboxedTupleName(1) && !isBinderUsed) {
      out.push({ ...js.declare(first.fields[0] ?? binder, this.#leaf(scrutinee)), span });
      this.block(first.body, to, out);
    } else {
      this.#evaluate(scrutinee, binder, out);
      this.#branch(node, to, out);
    }
  }

  #isTruthValue(alt: Alt): boolean {
    const constant = constantOf(alt, this.#declarations);
    const isBare = alt.tag === "LitAlt" || alt.fields.length === 0;
    return isBare && constant.tag === "Number" && (constant.value === "0" || constant.value === "1");
  }

  #evaluate(expr: Expr, name: string, out: Block): void {
    if (isLeaf(expr) && !isEffect(expr)) out.push({ ...js.declare(name, this.#leaf(expr)), span: expr.span });
    else out.push(js.declare(name), { tag: "Labelled", label: name, body: this.block(expr, { name }) });
    const isValue = expr.tag === "Prim" || expr.tag === "Foreign" || expr.tag === "Build" || expr.tag === "Lit";
    if (!isValue) out.push({ tag: "Force", name });
  }

  /** The last branch needs no test and no braces, which keeps long chains of cases flat. */
  #branch({ binder, alts, fallback }: Case, to: Destination, out: Block, test?: js.Expr): void {
    const value = this.#frame.variable(binder);
    const tested = fallback ? alts : alts.slice(0, -1);
    const [first] = tested;
    if (first && tested.length > 1 && !test) {
      const cases = tested.map((alt) => ({
        constant: constantOf(alt, this.#declarations),
        body: this.#alternative(alt, value, to, []),
      }));
      out.push({ tag: "Switch", value: discriminant(value, first, this.#declarations), cases });
    } else if (first) {
      out.push({
        tag: "If",
        test: test ?? testFor(value, first, this.#declarations),
        body: this.#alternative(first, value, to, []),
      });
    }
    const last = (test && alts[1]) || (fallback ? undefined : alts.at(-1));
    if (last) this.#alternative(last, value, to, out);
    else if (fallback) this.block(fallback, to, out);
    else out.push({ tag: "Return", value: js.NULL });
  }

  #alternative(alt: Alt, value: js.Expr, to: Destination, out: Block): Block {
    if (alt.tag === "ConAlt") {
      const { layout } = this.#declarations.constructorNamed(alt.name);
      for (const [i, name] of alt.fields.entries()) {
        if (this.#frame.used.has(name)) out.push(js.declare(name, js.field(value, i)));
        if (layout?.[i] === "evaluated") this.#frame.markEvaluated(name);
      }
    }
    return this.block(alt.body, to, out);
  }
}

function isLeaf(expr: Expr): expr is Leaf {
  return !["Case", "Allocate", "Join", "Jump", "Repeat"].includes(expr.tag);
}

function isEffect(expr: Expr): expr is Node<Bounced, "Prim" | "Foreign"> & { effect: true } {
  return (expr.tag === "Prim" || expr.tag === "Foreign") && expr.effect;
}
