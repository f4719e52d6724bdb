/** `do` in IO, Maybe, Either and lists, and the actions that IO has. */
import { variable } from "../calls.ts";
import {
  app,
  bare,
  binder,
  type Code,
  evident,
  hs,
  imports,
  MAY_FAIL,
  open,
  optional,
  type Phrase,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { printed } from "../observe.ts";
import type { Scope } from "../scope.ts";
import { ACTION, BOOL, EITHER, functionOf, IO, UNIT } from "../standard-types.ts";
import { argumentOf, pinned, type Type, typeOf } from "../types.ts";

function doBlock(scope: Scope, type: Type): Phrase {
  const inMonad = (result: Type): Type => typeOf(type.head, ...type.args.slice(0, -1), result);
  let inner = scope.smaller();
  const perform = (): Code => bare(pinned(inner.term(inMonad(UNIT))));
  const bindResult = (): Code => {
    const result = inner.type();
    const action = bare(pinned(inner.term(inMonad(result))));
    inner = inner.repeated();
    // Either has no `fail`, and only a variable is sure not to need one.
    if (type.head === EITHER) return hs`${inner.bind(result)} <- ${action}`;
    if (scope.dice.chance(0.7)) return hs`${bare(inner.totalPattern(result))} <- ${action}`;
    return hs`${bare(inner.pattern(result))} <- ${action}${type.head === IO ? MAY_FAIL : ""}`;
  };
  const binding = (): Code => {
    inner = inner.inner();
    return hs`let ${inner.bindings()}`;
  };
  const statements = scope.dice.several(1, 3, () =>
    optional(scope.dice.oneOf(perform, bindResult, bindResult, binding)),
  );
  return open`do ${scope.block([...statements, bare(inner.term(type))])}`;
}

const DO = "Do Perform BindResult LetStatement raise-arity";

const print = form("IO ()", 60, "", (scope) => printed(scope.term(scope.type("Show"))));
const say = form("IO ()", 10, "", ({ dice }) => evident(app`putStrLn "${dice.pick(["a", "b", "c"])}"`));

/** A read must not move past a write. */
const cell = form("Small a => IO a", 8, "Prim raise-arity", (scope, type) => {
  const content = argumentOf(type);
  const name = scope.draft.uniqueName("ref", "local");
  const inner = scope.repeated();
  const change = (): Code =>
    scope.dice.oneOf(
      () => hs`writeIORef ${use(name)} ${inner.term(content)}`,
      () =>
        hs`${scope.dice.pick(["modifyIORef", "modifyIORef'"])} ${use(name)} ${inner.term(functionOf([content], content))}`,
    );
  const old = scope.draft.uniqueName("old", "local");
  const statements = [
    hs`${binder(name)} <- newIORef ${pinned(scope.term(content))}${imports("Data.IORef")}`,
    optional(change()),
    hs`${binder(old)} <- readIORef ${use(name)}`,
    optional(change()),
    scope.dice.pick([hs`readIORef ${use(name)}`, hs`return ${variable(old, content)}`]),
  ];
  return open`do ${scope.block(statements)}`;
});

/** Functions that return functions of the state, which is what raising arities is for. */
const stateful = form("Small b => (a, b)", 3, `${DO} specialise`, (scope, type) => {
  const [inner, state] = [scope.repeated(), argumentOf(type, 1)];
  const step = (): Code =>
    scope.dice.oneOf(
      () => hs`put ${inner.term(state)}`,
      () => hs`modify ${inner.term(functionOf([state], state))}`,
    );
  const earlier = scope.dice.several(1, 2, () => optional(step()));
  const read = optional(hs`${inner.bind(state)} <- get`);
  const statements = [...earlier, read, optional(step()), hs`return ${inner.term(argumentOf(type))}`];
  return app`runState (do ${scope.block(statements)}) ${scope.term(state)}${imports("Control.Monad.Trans.State")}`;
});

export const actionLeaves: readonly Form[] = [
  print,
  say,
  form("IO a", 10, "", (scope, type) => app`return ${scope.term(argumentOf(type))}`),
];

export const monads: readonly Form[] = [
  print,
  say,
  cell,
  stateful,
  form("IO a", 50, DO, doBlock),
  form("Maybe a", 8, DO, doBlock),
  form("Either a b", 8, DO, doBlock),
  form("[a]", 3, DO, doBlock),
  form("IO ()", 6, "raise-arity", (scope) => {
    const name = scope.dice.pick(["when", "unless"]);
    return app`${name} ${scope.term(BOOL)} ${scope.term(ACTION)}${imports("Control.Monad")}`;
  }),
  form(
    "IO ()",
    6,
    "raise-arity",
    (scope) => app`replicateM_ 2 ${pinned(scope.term(ACTION))}${imports("Control.Monad")}`,
  ),
];
