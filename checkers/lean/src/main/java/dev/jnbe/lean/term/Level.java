package dev.jnbe.lean.term;

/** A universe level as it is written. Levels share their parts, so they are told apart by identity. */
public abstract sealed class Level {
    public static final Level ZERO = new Zero();

    public final boolean hasParameter;

    private Level(boolean hasParameter) {
        this.hasParameter = hasParameter;
    }

    private static final class Zero extends Level {
        Zero() {
            super(false);
        }
    }

    public static final class Successor extends Level {
        public final Level predecessor;

        public Successor(Level predecessor) {
            super(predecessor.hasParameter);
            this.predecessor = predecessor;
        }
    }

    /** {@code max}, or if it is impredicative {@code imax}, which is 0 where its right side is. */
    public static final class Maximum extends Level {
        public final Level left;
        public final Level right;
        public final boolean impredicative;

        public Maximum(Level left, Level right, boolean impredicative) {
            super(left.hasParameter || right.hasParameter);
            this.left = left;
            this.right = right;
            this.impredicative = impredicative;
        }
    }

    public static final class Parameter extends Level {
        public final Name name;

        public Parameter(Name name) {
            super(true);
            this.name = name;
        }
    }
}
