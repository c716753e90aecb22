-- church.lam in higher-order abstract syntax. Compile it as it is for lazy evaluation, or with -XStrict.
-- Arguments: the workload, the factor that makes ten with two, and those of `warm`. The harness appends Timing.hs.
module Main (main) where

import Control.Exception (evaluate)
import Control.Monad (unless, void)
import GHC.Clock (getMonotonicTime)
import System.Environment (getArgs)
import System.Exit (die)
import System.IO (stderr)
import Text.Printf (hPrintf)

data Value = Level !Int | Stuck Value Value | Function (Value -> Value)

data Term = Variable !Int | Apply !Term !Term | Lambda !Term

infixl 9 #

(#) :: Value -> Value -> Value
Function f # argument = f argument
neutral # argument = Stuck neutral argument

quote :: Int -> Value -> Term
quote _ (Level level) = Variable level
quote depth (Stuck f argument) = Apply (quote depth f) (quote depth argument)
quote depth (Function f) = Lambda (quote (depth + 1) (f (Level depth)))

convertible :: Int -> Value -> Value -> Bool
convertible _ (Level a) (Level b) = a == b
convertible depth (Stuck f a) (Stuck g b) = convertible depth f g && convertible depth a b
convertible depth (Function f) (Function g) = convertible (depth + 1) (f (Level depth)) (g (Level depth))
convertible _ _ _ = False

size :: Int -> Term -> Int
size n (Variable _) = n + 1
size n (Apply f argument) = (size $! size n f) argument
size n (Lambda body) = size (n + 1) body

two, five :: Value
two = Function $ \s -> Function $ \z -> s # (s # z)
five = Function $ \s -> Function $ \z -> s # (s # (s # (s # (s # z))))

times :: Value -> Value -> Value
times a b = Function $ \s -> Function $ \z -> a # (b # s) # z

next, tenMillion, tenMillion', tree :: Value -> Value
next a = Function $ \s -> Function $ \z -> s # (a # s # z)
tenMillion ten = let hundred = times ten ten in times (times (times hundred hundred) hundred) ten
tenMillion' ten = let hundred = times ten ten in times ten (times hundred (times hundred hundred))
tree ten = next (next (times two ten)) # grow # leaf
  where
    grow = Function $ \t -> Function $ \l -> Function $ \n -> n # (t # l # n) # (t # l # n)
    leaf = Function $ \l -> Function $ \_ -> l

unsharedTree, unsharedTree' :: Value -> Value
unsharedTree ten = next (next (times two ten)) # swap # tip
unsharedTree' ten = ten # swap # (ten # swap # (two # swap # tip))

swap, tip :: Value
swap = Function $ \t -> Function $ \a -> Function $ \b -> Function $ \n -> n # (t # a # b # n) # (t # b # a # n)
tip = Function $ \a -> Function $ \_ -> Function $ \_ -> a

main :: IO ()
main = do
  workload : factorName : periods <- getArgs
  let factor run = anew run (if factorName == "two" then two else five)
      measure :: (Int -> a) -> (a -> IO ()) -> IO ()
      measure compute check = do
        (seconds, result) <- timed (evaluate (compute 0))
        check result
        report "query" seconds
        warm periods (void . evaluate . compute)
      normalise build = measure (\run -> quote 0 (build (times two (factor run)))) (print . size 0)
      compared left right =
        measure
          (\run -> convertible 0 (left (times two (factor run))) (right (times (factor run) two)))
          (\equal -> unless equal (die "not convertible"))
  case workload of
    "numeral-equal" -> compared tenMillion tenMillion
    "numeral" -> normalise tenMillion
    "tree-equal" -> compared tree tree
    "tree" -> normalise tree
    "regrouped-equal" -> compared tenMillion tenMillion'
    "unshared-equal" -> compared unsharedTree unsharedTree'
    "unshared" -> normalise unsharedTree
