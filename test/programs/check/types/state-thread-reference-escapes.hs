-- A reference cannot leave its runST.
module Case where

import Control.Monad.ST
import Data.STRef

leak = runST (newSTRef 'x')
