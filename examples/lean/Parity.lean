prelude -- It imports nothing, so that its export, Parity.ndjson, is small.

inductive Same {α : Type} (a : α) : α → Prop
  | refl : Same a a

inductive Answer : Type
  | no
  | yes

inductive Count : Type
  | zero
  | next (n : Count)

noncomputable section

def flip (a : Answer) : Answer := a.rec .yes .no
def double (n : Count) : Count := n.rec .zero fun _ rest => .next (.next rest)
def twoTo (n : Count) : Count := n.rec (.next .zero) fun _ rest => double rest
def even (n : Count) : Answer := n.rec .yes fun _ rest => flip rest
def four : Count := double (double (.next .zero))

/-- The proof is by computation: the checker counts to 2 ^ 4. -/
theorem power_is_even : Same (even (twoTo four)) .yes := .refl
