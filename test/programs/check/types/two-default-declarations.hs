-- A module has at most one default declaration.
module Defaults where

default (Int)

default (Integer)
