-- | Evaluating a value all the way down.
module Control.DeepSeq (NFData (..), deepseq, force, ($!!), rwhnf) where

import Data.Array
import Data.Complex
import Data.Functor.Identity
import Data.Int
import Data.Ratio
import Data.Word
import Lamina.Map.Query (foldrWithKey)
import Lamina.Map.Tree (Map, Set (..))
import Lamina.Monoid (NonEmpty (..))
import Numeric.Natural

infixr 0 $!!

class NFData a where
  rnf :: a -> ()

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData a => NFData [a] where rnf = foldr deepseq ()
instance NFData a => NFData (Maybe a) where rnf = maybe () rnf
instance NFData a => NFData (NonEmpty a) where rnf (x :| xs) = rnf (x, xs)
instance NFData a => NFData (Identity a) where rnf = rnf . runIdentity
instance NFData a => NFData (Ratio a) where rnf x = rnf (numerator x, denominator x)
instance NFData a => NFData (Complex a) where rnf (x :+ y) = rnf (x, y)
instance NFData a => NFData (Set a) where rnf (Set tree) = rnf tree
instance (NFData a, NFData b) => NFData (Either a b) where rnf = either rnf rnf
instance (NFData i, NFData e) => NFData (Array i e) where rnf table = rnf (bounds table, elems table)
instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldrWithKey (\key x rest -> deepseq (key, x) rest) ()
instance (NFData a, NFData b) => NFData (a, b) where rnf (a, b) = a `deepseq` rnf b
instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where rnf (a, b, c) = a `deepseq` rnf (b, c)
instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` rnf (b, c, d, e)
