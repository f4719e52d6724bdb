import { defineTopDownPass } from "lamina-nanopass";
import {
  Core,
  core,
  type Definitions,
  definitionsOf,
  Flags,
  tupleShape,
  type UnfoldingSettings,
  unfoldingSettings,
  walkWithLocals,
} from "lamina-nanopass/haskell";

type Measure = readonly [size: number, result: number];

function guidanceFor(rhs: core.Expr, settings: UnfoldingSettings, definitions: Definitions): core.Guidance {
  const { params, body } = core.splitLambda(rhs);
  const argDiscounts = params.map(() => 0);
  const credit = (expr: core.Expr | undefined, amount: number): boolean => {
    const i = expr?.tag === "Var" ? params.indexOf(expr.name) : -1;
    if (i >= 0) argDiscounts[i] = (argDiscounts[i] ?? 0) + amount;
    return i >= 0;
  };
  const total = (parts: readonly core.Expr[]): number => parts.reduce((sum, part) => sum + measure(part)[0], 0);
  const plus = (cost: number, [size, result]: Measure): Measure => [cost + size, result];

  function measure(expr: core.Expr): Measure {
    switch (expr.tag) {
      case "Lit":
        return [expr.kind === "string" ? 1 + Math.ceil(expr.value.length / 4) : 0, 0];
      case "Build":
        return [
          Number(expr.args.length > 0 && !tupleShape(expr.name)?.unboxed) + total(expr.args),
          expr.args.length + 1,
        ];
      case "Prim":
      case "Foreign":
      case "Jump":
        return [{ Prim: 1, Foreign: 4, Jump: 0 }[expr.tag] + total(expr.args), 0];
      case "Lambda":
        return [expr.params.length + total([expr.body]), settings.functionDiscount];
      case "Let":
        return plus(1 + total([expr.binding.rhs]), measure(expr.body));
      case "LetRec":
        return plus(expr.bindings.length + total(expr.bindings.map((each) => each.rhs)), measure(expr.body));
      case "Join":
        return plus(total([expr.rhs]), measure(expr.body));
      case "Case": {
        const branches = core.branchesOf(expr).map(measure);
        const size = branches.reduce((sum, [each]) => sum + each, 1 + total([expr.scrutinee]));
        const [largest, result] = branches.toSorted(([a], [b]) => a - b).at(-1) ?? [0, 0];
        return [
          size,
          credit(expr.scrutinee, 1 + size - largest) ? result : branches.reduce((sum, [, each]) => sum + each, 0),
        ];
      }
      default: {
        const { fn, args } = core.splitCall(expr);
        const cost = args.length + total(args);
        if (fn.tag !== "Var") return plus(cost, measure(fn));
        const isSelector = definitions.summary(fn.name)?.role === "selector";
        if (isSelector) credit(args[0], settings.dictionaryDiscount);
        else if (args.length > 0) credit(fn, settings.functionDiscount);
        const isPartial = !isSelector && definitions.missingParams(expr).length > 0;
        return [cost + Math.sign(args.length), isPartial ? settings.functionDiscount : 0];
      }
    }
  }

  const [size, resultDiscount] = measure(body);
  const isTooBig = size - resultDiscount > settings.creationThreshold;
  return {
    arity: params.length,
    ...(isTooBig ? { argDiscounts: [], resultDiscount: 0 } : { size, argDiscounts, resultDiscount }),
  };
}

export default defineTopDownPass({
  name: "size-unfoldings",
  from: Core,
  to: Core,
  summary: "Measure bindings for the inliner.",
  optional: true,
  environment: (context) => unfoldingSettings(context.use(Flags)),
  cases: {
    Let: walkWithLocals,
    LetRec: walkWithLocals,
    Bind: (node, settings, walk, context) => ({
      ...walk.children(node, settings),
      guidance: guidanceFor(node.rhs, settings, definitionsOf(context)),
    }),
  },
});
