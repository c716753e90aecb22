package dev.jnbe.bench.baseline;

import java.util.function.BiFunction;

/** The workload on Church-encoded lists and truth values in plain Java. */
public final class Church {
    private interface Truth {
        <R> R choose(R ifTrue, R ifFalse);
    }

    private interface Fold {
        <R> R fold(BiFunction<Integer, R, R> cons, R nil);
    }

    private record True() implements Truth {
        @Override
        public <R> R choose(R ifTrue, R ifFalse) {
            return ifTrue;
        }
    }

    private record False() implements Truth {
        @Override
        public <R> R choose(R ifTrue, R ifFalse) {
            return ifFalse;
        }
    }

    private record Nil() implements Fold {
        @Override
        public <R> R fold(BiFunction<Integer, R, R> cons, R nil) {
            return nil;
        }
    }

    private record Cons(Integer head, Fold tail) implements Fold {
        @Override
        public <R> R fold(BiFunction<Integer, R, R> cons, R nil) {
            return cons.apply(head, tail.fold(cons, nil));
        }
    }

    private static final Truth TRUE = new True();
    private static final Truth FALSE = new False();

    private Church() {}

    public static long even(int size) {
        Fold list = new Nil();
        long total = 0;
        for (int k = size; k > 0; k--) {
            Truth even = list.fold((element, rest) -> rest.choose(FALSE, TRUE), TRUE);
            total += even.choose(1, 0);
            list = new Cons(k, list);
        }
        return total;
    }
}
