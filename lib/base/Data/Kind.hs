module Data.Kind (Type, Constraint) where

import Lamina.Prim
