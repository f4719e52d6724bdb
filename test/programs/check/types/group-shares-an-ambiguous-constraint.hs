-- Each member of a group must be able to supply the group's context.
module Case where

same x = x == x || positive 1
positive y = y > 0 || same undefined
