package dev.jnbe.lean.term;

import java.util.List;

/** What an export says about one name. Nothing of it is believed until the kernel has checked it. */
public sealed interface Constant {
    record Signature(Name name, List<Name> levelParameters, Expr type) {}

    Signature signature();

    default Name name() {
        return signature().name();
    }

    default List<Name> levelParameters() {
        return signature().levelParameters();
    }

    default Expr type() {
        return signature().type();
    }

    sealed interface Valued extends Constant {
        Expr value();
    }

    record Axiom(Signature signature) implements Constant {}

    /** Of two definitions, the higher is unfolded first. */
    record Definition(Signature signature, Expr value, int height) implements Valued {}

    record Theorem(Signature signature, Expr value) implements Valued {}

    record Opaque(Signature signature, Expr value) implements Valued {}

    record Quotient(Signature signature, Kind kind) implements Constant {
        public enum Kind {
            TYPE,
            CONSTRUCTOR,
            LIFT,
            INDUCTION
        }
    }

    record Inductive(
            Signature signature,
            List<Name> block,
            int parameters,
            int indices,
            List<Name> constructors,
            int nested,
            boolean recursive,
            boolean reflexive)
            implements Constant {
        /** Whether it has η. */
        public boolean isStructure() {
            return constructors.size() == 1 && indices == 0 && !recursive;
        }
    }

    record Constructor(Signature signature, Name inductive, int index, int parameters, int fields)
            implements Constant {}

    record Recursor(
            Signature signature,
            List<Name> block,
            int parameters,
            int motives,
            int minors,
            int indices,
            List<Rule> rules,
            boolean k)
            implements Constant {
        /** Its right side is a function of the parameters, the motives, the minor premises and the fields. */
        public record Rule(Name constructor, int fields, Expr right) {}

        /** How many arguments come before the indices. */
        public int premises() {
            return parameters + motives + minors;
        }
    }
}
