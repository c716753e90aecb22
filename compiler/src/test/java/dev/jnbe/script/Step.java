package dev.jnbe.script;

import dev.jnbe.script.Expr.Name;
import java.util.List;

/** One call of a workspace. */
sealed interface Step {
    /** The terms whose names must have been declared. */
    default List<Expr> uses() {
        return List.of();
    }

    /** A global without a body, or a variable. A hole comes with some solutions that it might get. */
    record Declare(Name name, List<Expr> candidates) implements Step {
        @Override
        public List<Expr> uses() {
            return candidates;
        }

        @Override
        public String toString() {
            return name.role() + " " + name + " : " + name.type()
                    + (candidates.isEmpty() ? "" : ", perhaps " + candidates);
        }
    }

    /** A definition or a value. A definition with a height above 0 is lazy. */
    record Define(Name name, Expr body, int height) implements Step {
        @Override
        public List<Expr> uses() {
            return List.of(body);
        }

        @Override
        public String toString() {
            return name.role() + " " + name + " := " + body + (height > 0 ? ", at height " + height : "");
        }
    }

    record Rule(Expr left, Expr right) implements Step {
        List<Name> variables() {
            return left.names()
                    .filter(name -> name.role() == Expr.Role.PATTERN_VARIABLE)
                    .distinct()
                    .toList();
        }

        int arity() {
            return left.arguments().size();
        }

        @Override
        public List<Expr> uses() {
            return List.of(left, right);
        }

        @Override
        public String toString() {
            return "RULE " + left + " --> " + right;
        }
    }

    record Solve(Name hole, Expr solution) implements Step {
        @Override
        public List<Expr> uses() {
            return List.of(hole, solution);
        }

        @Override
        public String toString() {
            return "SOLVE " + hole + " := " + solution;
        }
    }

    record OpenMark() implements Step {}

    /** Marks are counted from the outermost that is open. */
    record RollBack(int mark) implements Step {}

    record CloseMark(int mark) implements Step {}

    /** The ways to look at a value. */
    enum Look {
        QUOTE,
        /** The normal form, by {@code head} alone. */
        WALK,
        /** The normal form of what {@code quoteFolded} gives. */
        QUOTE_FOLDED,
        HEAD,
        CONVERTIBLE,
        FOLDED_HEAD,
        BLOCKER,
        /** The normal form of what some calls of {@code unfold} give. */
        UNFOLD,
        BLOCKERS,
        /** Quoting, while operations throw. */
        FAIL;

        boolean givesNormalForm() {
            return this == QUOTE || this == WALK || this == QUOTE_FOLDED || this == UNFOLD;
        }

        boolean givesAnswer() {
            return givesNormalForm() || this == HEAD || this == CONVERTIBLE;
        }
    }

    /** Only conversion has another value than the first. */
    record Ask(Look look, Name value, Name other) implements Step {
        @Override
        public List<Expr> uses() {
            return List.of(value, other);
        }

        @Override
        public String toString() {
            return look + " " + value + (look == Look.CONVERTIBLE ? " " + other : "");
        }
    }
}
