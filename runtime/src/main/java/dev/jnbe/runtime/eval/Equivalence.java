package dev.jnbe.runtime.eval;

import dev.jnbe.runtime.domain.Repeats;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The values that a comparison has proved equal: union-find. It keeps none alive, since they may be a stream's. */
public final class Equivalence {
    private static final class Group {
        Group parent = this;
        int size = 1;

        Group root() {
            Group group = this;
            while (group.parent != group) {
                group.parent = group.parent.parent;
                group = group.parent;
            }
            return group;
        }
    }

    /** That two values are equal. It waits on the stack of a comparison until all their parts have been compared. */
    public static final class Claim extends Value {
        private final Group one;
        private final Group other;

        /** See {@link Comparer#typedAnswers}. */
        long typedAnswersBefore;

        private Claim(Group one, Group other) {
            super(Tags.INTERNAL);
            this.one = one;
            this.other = other;
        }

        boolean isProved() {
            return one.root() == other.root();
        }

        void prove() {
            Group first = one.root();
            Group second = other.root();
            Group larger = first.size >= second.size ? first : second;
            larger.size = first == second ? first.size : first.size + second.size;
            first.parent = larger;
            second.parent = larger;
        }

        @Override
        public boolean equals(@Nullable Object that) {
            return that instanceof Claim claim && one == claim.one && other == claim.other;
        }

        @Override
        public int hashCode() {
            return 31 * one.hashCode() + other.hashCode();
        }
    }

    final Repeats repeats = new Repeats();
    private final Map<Value, Group> groups = new WeakHashMap<>();

    Claim claim(Value left, Value right) {
        return new Claim(groupOf(left), groupOf(right));
    }

    boolean areEqual(Value left, Value right) {
        return groups.containsKey(left) && groups.containsKey(right) && groupOf(left) == groupOf(right);
    }

    private Group groupOf(Value value) {
        Group group = groups.get(value);
        if (group == null) {
            group = new Group();
            groups.put(value, group);
        }
        return group.root();
    }
}
