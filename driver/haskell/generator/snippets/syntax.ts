/** Slips that parsing, renaming, deriving and desugaring report. */
import { snippets } from "./snippet.ts";

export const syntaxSnippets = snippets(String.raw`
read-pragmas «LambdaCases¦LambdaCase»
> ()

read-pragmas «TemplateHaskell¦TupleSections»
> ()

lex
> '«ab¦a»'

lex
> '\«q¦n»'

lex
> '\«1114112¦1114111»'

lex UnicodeSyntax
alpha ∷ Int → Int {- a {- nested -} comment «¦-}»
alpha n = n -- and another
> alpha 1

parse
> if True then 1 «¦else 2»

parse
> (1, 2«]¦)»

parse
alpha n = case n of
  0 -> 1
«¦ » _ -> 2
> alpha 1

parse
alpha = do
  n <- Just 1
  if n > 0
  then Just n
  «¦else Nothing»
> alpha :: Maybe Int

parse
alpha = let
${"\t"}a = 1
 ${"\t"}b = 2
«¦ »in a + b
> alpha

parse PostfixOperators
alpha n = n + 1
> (3 ´alpha´«,¦»)

check-arities
alpha 0 = 1
alpha n «m¦» = n
> alpha 3

resolve-imports
import Data.«Missing¦Maybe» ()
> ()

resolve-imports
import Data.Char (ord«, missing¦»)
> ord 'a'

rename ImportQualifiedPost
import Data.Char qualified as Alpha
> «¦Alpha.»digitToInt '7'

rename
import qualified Data.Maybe as Alpha hiding («isJust¦isNothing»)
> Alpha.isJust (Just ())

expand-record-wildcards RecordWildCards
data Alpha = Alpha { alpha :: Int }
beta «Beta¦Alpha» {..} = alpha
> beta (Alpha 1)

check-linearity
alpha a «a¦b» = a
> alpha 1 2

check-linearity
> (\(a, Just «a¦b») -> a) (1, Just 2)

check-duplicates
> let { a = 1; (b, «a¦c») = ('b', 'c') } in a

check-duplicates
data Alpha a «a¦b» = Alpha a
> ()

check-duplicates
data Alpha = Alpha { alpha, beta :: Int }
> alpha Alpha { alpha = 1, «alpha¦beta» = 2 }

collect-definitions
data Alpha = Alpha | «Alpha¦Beta»
> ()

collect-definitions
alpha = 'a'
beta = 'b'
«alpha¦gamma» = 'c'
> beta

resolve-exports
module Main (main, Alpha (..), «beta¦alpha») where
data Alpha = Alpha { alpha :: Int }
> ()

attach-signatures,apply-kind-signatures StandaloneKindSignatures
import Data.Kind (Type)
type «Beta¦Alpha» :: (Type -> Type) -> Type
data Alpha f = Alpha (f Int)
> case Alpha (Just 1) of Alpha n -> n

attach-signatures
«beta¦alpha» :: Int
alpha = 1
> alpha

attach-signatures
> let { a, «a¦b» :: Int; a = 1; b = 2 } in a + b

rename
> let a = 1 in «alpha¦a»

rename
> («Alpha¦Just») 'a'

rename
alpha :: «Alpha¦Int»
alpha = 1
> alpha

resolve-fixity,drop-fixities
«infix¦infixr» 5 ´alpha´
alpha a b = a - b
> 9 ´alpha´ 3 ´alpha´ 1

check-operands
> (1 «+¦*» 2 *) 3

check-operands
> (+ 1 «+¦*» 2) 3

resolve-fixity
> 1 == 2 «==¦&&» True

resolve-fixity
> 1 «+¦==» - 2

infer-types,separate-locals
alpha n = if n == 0 then True else beta (n - 1)
beta n = if n == 0 then «'a'¦False» else alpha (n - 1)
> alpha 3

check-pattern-synonyms PatternSynonyms
pattern Alpha <- Just «Alpha¦()»
> case Just () of { Alpha -> 1; _ -> 2 }

check-type-synonyms
type Alpha = [Beta]
type Beta = («Alpha¦Int», Bool)
> [(1, True)] :: Alpha

check-result-types,spell-out-signatures GADTs KindSignatures
import Data.Kind (Type)
data Alpha :: Type -> Type where { Alpha :: a -> (Int -> «Maybe¦Alpha» a) }
> case Alpha 'a' 1 of Alpha _ n -> n

check-newtypes
newtype Alpha = Alpha Int «Int¦»
> ()

check-newtypes
newtype Alpha = Alpha «!¦»Int
> ()

check-existentials «No¦»ExistentialQuantification ExplicitForAll
data Alpha = forall a. Alpha a
> ()

check-derivable
data Alpha = Alpha «Int¦» | Beta deriving (Show, Enum)
> [Alpha ..]

check-derivable
data Alpha = Alpha Bool «| Beta¦» deriving (Show, Bounded)
> maxBound :: Alpha

derive-functor DeriveFunctor
data Alpha a = Alpha («a -> Int¦(a -> Int) -> a») deriving Functor
> ()

check-deriving-extensions «No¦»DeriveFunctor
data Alpha a = Alpha a deriving Functor
> ()

rename PatternSynonyms
pattern Alpha :: Int -> Bool -> (Int, Bool)
pattern Alpha { alpha, beta } = (alpha, beta)
{-# COMPLETE «Beta¦Alpha» #-}
> (beta (1, True), (2, False) { alpha = 3 })

rename
class Alpha a where { alpha, beta :: a -> Bool; alpha = not . beta; beta = not . alpha; {-# MINIMAL alpha | beta #-} }
instance Alpha Bool where { «gamma¦beta» = id }
> alpha True

check-two-way PatternSynonyms
pattern Alpha a «=¦<-» (a, _)
> case ('a', 'b') of Alpha a -> a
`);
