-- A pattern that can fail needs MonadFail.
module Case where

good :: Monad m => m (a, b) -> m a
good m = do { (a, _) <- m; return a }

bad :: Monad m => m [a] -> m a
bad m = do { [a] <- m; return a }
