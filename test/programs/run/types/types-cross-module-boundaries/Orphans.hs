{-# LANGUAGE MultiParamTypeClasses #-}
module Orphans () where

import Stack

instance Stack Int Bool where
  push bit n = 2 * n + fromEnum bit
