/** How a program shows what it computed, in a way that no choice of evaluation order can change. */
import {
  app,
  at,
  BOTTOM,
  bare,
  type Code,
  evident,
  givenName,
  hs,
  imports,
  items,
  type Name,
  needing,
  onDemand,
  type Phrase,
  use,
} from "./code.ts";
import { ACTION, IO } from "./standard-types.ts";
import { argumentOf, instancesFor, isIn, pinned, sameType, type Type } from "./types.ts";

const SEE = givenName("see");
const RUN = givenName("run");
const SEEN = givenName("seen");

/** `once n x` is `x`, but complains if it is evaluated twice. It stands only where call-by-need cannot do that. */
export const ONCE: Name = givenName("once");

/** `see` prints as much of a value as is defined, and every bottom alike. */
export const OBSERVERS: Code = items(
  onDemand(RUN, hs`run m = m \`catch\` \\(SomeException _) -> putStrLn "_|_"${imports("Control.Exception")}`),
  onDemand(
    SEE,
    hs`see x = mapM_ putChar (shows x "\\n") \`catch\` \\(SomeException _) -> putStrLn "_|_"${imports("Control.Exception")}`,
  ),
  onDemand(
    SEEN,
    hs`{-# NOINLINE seen #-}; seen = unsafePerformIO (newIORef [0 :: Int])${imports("Data.IORef")}${imports("System.IO.Unsafe")}`,
  ),
  onDemand(
    ONCE,
    hs`{-# NOINLINE once #-}; once n x = unsafePerformIO (readIORef ${use(SEEN)} >>= \\ns -> x <$ if elem n ns then putStr "<again>" else writeIORef seen (n : ns))`,
  ),
);

const PRINT = onDemand(BOTTOM, use(SEE), "print");

export function printed(term: Phrase): Phrase {
  return evident(needing(app`${PRINT} ${pinned(term)}`, term.typing ? instancesFor(term.typing.type, "Show") : ""));
}

export function isObservable(type: Type): boolean {
  return isIn(type.head === IO ? argumentOf(type) : type, "Show");
}

/** A statement of main that shows a term or runs it, if its type allows either. It never throws. */
export function observation(term: Phrase): Code | undefined {
  const type = term.typing?.type;
  if (!type || !isObservable(type)) return undefined;
  if (type.head !== IO) return bare(printed(term));
  const result = sameType(type, ACTION) ? "" : hs` >>= ${PRINT}${instancesFor(argumentOf(type), "Show")}`;
  return hs`${onDemand(BOTTOM, hs`${use(RUN)} $ `)}${at({ precedence: 2 }, pinned(term))}${result}`;
}
