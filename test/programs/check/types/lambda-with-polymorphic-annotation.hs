{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}
-- An annotated argument is polymorphic without a signature.
module Case where

both (f :: forall a. a -> a) = (f 'c', f True)

use = both id
