-- A class cannot be its own superclass.
module Case where

class B a => A a
class A a => B a
