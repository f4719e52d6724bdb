/** Slips that the checks of kinds, types, instances and foreign declarations report. */
import { snippets } from "./snippet.ts";

export const typeSnippets = snippets(String.raw`
check-superclasses
class «Beta¦Eq» a => Alpha a where { alpha :: a -> Bool }
class Alpha a => Beta a where { beta :: a -> Bool; beta a = alpha a /= (a == a) }
instance Alpha Int where { alpha = even }
instance Beta Int
> beta (3 :: Int)

infer-kinds
data Alpha f = Alpha (f Int) «f¦(f Bool)»
> ()

infer-kinds
class Alpha f where { alpha :: f a -> «f¦[a]» }
instance Alpha Maybe where { alpha = maybe [] pure }
> alpha (Just True)

infer-kinds,apply-kind-signatures StandaloneKindSignatures
import Data.Kind (Type)
type Alpha :: «Type¦(Type -> Type)» -> Type
data Alpha f = Alpha (f Int)
> ()

infer-types DatatypeContexts
data Eq a => Alpha a = Alpha a
> case Alpha «not¦True» of Alpha _ -> ()

check-kinds
alpha :: Maybe «¦Int» -> Int
alpha _ = 1
> alpha Nothing

check-type-sizes
type Alpha a = (a, a, a, a, a, a, a, a)
type Beta a = Alpha («Alpha (Alpha a)¦a»)
type Gamma = Beta («Beta (Beta Int)¦Int»)
> ()

check-ambiguity
alpha :: Show a => «¦a -> »Int
alpha = undefined
> ()

infer-types AllowAmbiguousTypes ScopedTypeVariables TypeApplications
alpha :: forall a. (Bounded a, Enum a) => Int
alpha = fromEnum (maxBound :: a)
> alpha «¦@Bool»

check-built-in-instances DataKinds FlexibleInstances MultiParamTypeClasses TypeApplications
import GHC.Records (HasField (..))
data Alpha = Alpha { alpha :: Int }
instance HasField "«alpha¦beta»" Alpha Int where { getField a = alpha a + 1 }
> (getField @"alpha" (Alpha 1), getField @"beta" (Alpha 1) :: Int)

check-instances
data Alpha = Alpha «deriving Eq¦»
instance Eq Alpha where { _ == _ = False }
> Alpha /= Alpha

infer-types FlexibleInstances
class Alpha a where { alpha :: a -> Int }
instance Alpha [a] where { alpha = length }
instance «¦{-# OVERLAPPING #-} »Alpha [Bool] where { alpha _ = 9 }
> (alpha [()], alpha [True])

check-dependencies FunctionalDependencies
class Alpha a b | a -> b where { alpha :: a -> b }
instance Alpha Int Bool where { alpha = even }
instance Alpha «Int¦Bool» Char where { alpha _ = 'a' }
> alpha (alpha (1 :: Int))

check-termination FlexibleContexts
class Alpha a where { alpha :: a -> Int; alpha _ = 1 }
instance Alpha Bool
instance Alpha «[[a]]¦a» => Alpha [a]
> alpha True

check-determinacy FunctionalDependencies FlexibleInstances
class Alpha a b | a -> b where { alpha :: a -> b }
instance Alpha (Maybe a) [«b¦a»] where { alpha _ = [] }
> ()

infer-derived-contexts
data Alpha a = Alpha a («Int -> a¦[Alpha a]») deriving Eq
> ()

check-field-types
data Alpha = Alpha { alpha :: Int } | Beta { alpha :: «Bool¦Int» }
> alpha (Alpha 1)

check-constructions
data Alpha = Alpha { alpha :: Int, beta :: «!Int¦Int» }
> alpha Alpha { alpha = 1«¦, beta = 2» }

check-updates
data Alpha = Alpha { alpha, beta :: Int } | Beta { gamma :: Int } deriving Show
> (Alpha 1 2) { alpha = 3, «gamma¦beta» = 4 }

infer-types
data Alpha a b = Alpha { alpha, beta :: a, gamma :: b } deriving Show
> (Alpha 'a' 'b' 'c') { «alpha¦gamma» = True }

infer-types DuplicateRecordFields
data Alpha = Alpha { alpha :: Int } deriving Show
data Beta = Beta { alpha :: Bool, beta :: Int } deriving Show
> (Alpha { alpha = 1 }, Beta { alpha = «'a'¦True», beta = 2 })

infer-types
> (\a -> «a a¦a») ()

infer-types
> «not¦not True»

infer-types
> (\f -> (f 'a', f «True¦'b'»)) id

infer-types
alpha :: «¦Ord a => »a -> a -> a
alpha a b = if a < b then a else b
> alpha 'a' 'b'

infer-types
alpha :: a -> b -> a
alpha a b = «b¦a»
> alpha 'a' ()

infer-types ExistentialQuantification
data Alpha = forall a. Show a => Alpha a
beta (Alpha a) = «a¦show a»
> ()

infer-types,inline-dictionaries ExistentialQuantification
data Alpha = forall a. «¦Ord a => »Alpha a a
> case Alpha [Just 'a'] [] of Alpha a b -> (a < b, compare b a, max a b == a)

infer-types GADTs
data Alpha a where { Alpha :: Alpha Int; Beta :: Alpha Bool }
beta :: Alpha a -> a
beta Alpha = 1
beta Beta = «'a'¦True»
> (beta Alpha, beta Beta)

infer-types TypeOperators
data a ´Alpha´ b = a ´Alpha´ b deriving Show
> Alpha 'a' True :: «Bool ´Alpha´ Char¦Char ´Alpha´ Bool»

infer-types
data Alpha a = Alpha a | Beta (Alpha (a, a))
alpha :: Show a => Alpha a -> String
alpha (Alpha a) = show a
alpha (Beta a) = alpha a
> alpha (Beta (Beta (Alpha ((1, 2), «3¦(3, 4)») «:: Alpha Bool¦»)))

infer-types GeneralizedNewtypeDeriving
newtype Alpha a = Alpha (Maybe a) deriving (Show, Functor, Applicative«¦, Monad»)
> Alpha (Just 1) >>= \n -> return (n + 1)

check-strict-bindings BangPatterns
«!¦»alpha = 'a'
> alpha

check-strict-bindings MagicHash
import GHC.Exts
> let { n = «n¦1#» +# 1# } in I# n

define-primitives
foreign import «prim¦ccall» "fabs" alpha :: Double -> Double
> alpha 1

resolve-foreign-entities
foreign import ccall "math.h «fabs fabs¦fabs»" alpha :: Double -> Double
> alpha (-1)

check-foreign-types
foreign import ccall "fabs" alpha :: «[Double]¦Double» -> Double
> ()
`);
