-- The pointer that a wrapper makes has the type of the function that it is given.
module M where

import Foreign.Ptr

foreign import ccall "wrapper" wrap :: (Int -> Int) -> IO (FunPtr (Int -> Double))
