module Text.PrettyPrint.HughesPJ (module Text.PrettyPrint) where

import Prelude ()
import Text.PrettyPrint
