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

/** The identity, as far as anyone but the optimiser knows. Without it, most terms would be folded to constants. */
export const OPAQUE: Name = givenName("opaque");

/** `once n x` is `x`, but complains if it is evaluated twice. It stands only where call-by-need cannot do that. */
export const ONCE: Name = givenName("once");

/** One line. The pragma spares the optimiser from working on it again at each call. */
function helper(name: Name, definition: Code): Code {
  return onDemand(name, hs`{-# NOINLINE ${name.spelling} #-}; ${name.spelling} ${definition}`);
}

const OR_BOTTOM = hs`\`catch\` \\(SomeException _) -> putStrLn "_|_"${imports("Control.Exception")}`;
const NOTE = 'if elem n ns then putStr "<again>" else writeIORef seen (n : ns)';

/** `see` prints as much of a value as is defined, and every bottom alike. `run` does the same for an action. */
export const OBSERVERS: Code = items(
  helper(RUN, hs`m = m ${OR_BOTTOM}`),
  helper(SEE, hs`x = mapM_ putChar (shows x "\\n") ${OR_BOTTOM}`),
  helper(OPAQUE, "x = x"),
  helper(SEEN, hs`= unsafePerformIO (newIORef [0 :: Int])${imports("Data.IORef")}${imports("System.IO.Unsafe")}`),
  helper(ONCE, hs`n x = unsafePerformIO (readIORef ${use(SEEN)} >>= \\ns -> x <$ ${NOTE})`),
);

const PRINT = onDemand(BOTTOM, use(SEE), "print");

export function opaque(term: Phrase): Phrase {
  return { ...app`${use(OPAQUE)} ${term}`, typing: term.typing };
}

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
