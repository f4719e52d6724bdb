{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | Processor time, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Lamina.Prim

foreign import prim "cpuMicroseconds" cpuMicroseconds# :: World# -> (# Integer #)

getCPUTime :: IO Integer
getCPUTime = fmap (* cpuTimePrecision) (IO (\world -> cpuMicroseconds# world))

cpuTimePrecision :: Integer
cpuTimePrecision = 1000000
