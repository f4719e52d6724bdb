/** Each derived instance, written out as ordinary Haskell. */
import { checkDerivable } from "./check-derivable.ts";
import { checkDerivingExtensions } from "./check-deriving-extensions.ts";
import { deriveBounded } from "./derive-bounded.ts";
import { deriveEnum } from "./derive-enum.ts";
import { deriveEq } from "./derive-eq.ts";
import { deriveFoldable } from "./derive-foldable.ts";
import { deriveFunctor } from "./derive-functor.ts";
import { deriveIx } from "./derive-ix.ts";
import { deriveNewtype } from "./derive-newtype.ts";
import { deriveOrd } from "./derive-ord.ts";
import { deriveRead } from "./derive-read.ts";
import { deriveShow } from "./derive-show.ts";
import { deriveTraversable } from "./derive-traversable.ts";
import { dropFixities } from "./drop-fixities.ts";
import { stateInstanceHeads } from "./state-instance-heads.ts";

export const derivePasses = [
  stateInstanceHeads,
  deriveNewtype,
  checkDerivable,
  checkDerivingExtensions,
  deriveEq,
  deriveOrd,
  deriveEnum,
  deriveBounded,
  deriveIx,
  deriveShow,
  deriveRead,
  deriveFunctor,
  deriveFoldable,
  deriveTraversable,
  dropFixities,
] as const;
