module Unsafe.Coerce (unsafeCoerce) where

import Lamina.Prim
