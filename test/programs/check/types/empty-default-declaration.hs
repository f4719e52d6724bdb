-- After `default ()` nothing defaults.
module Case where

default ()

answer :: String
answer = show 42
