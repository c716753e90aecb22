package dev.jnbe.bench.baseline;

import org.jspecify.annotations.Nullable;

/** A linked list, with null as the empty one. The tail is set only while a list is being built. */
final class Seq<T> {
    final T head;

    @Nullable
    Seq<T> tail;

    Seq(T head, @Nullable Seq<T> tail) {
        this.head = head;
        this.tail = tail;
    }

    /** Builds a list from its front, as Java has no stack for recursion over long ones. */
    static final class Builder<T> {
        private @Nullable Seq<T> first;
        private @Nullable Seq<T> last;

        void add(T element) {
            Seq<T> cell = new Seq<>(element, null);
            if (last == null) {
                first = cell;
            } else {
                last.tail = cell;
            }
            last = cell;
        }

        @Nullable
        Seq<T> followedBy(@Nullable Seq<T> rest) {
            if (last == null) {
                return rest;
            }
            last.tail = rest;
            return first;
        }
    }

    static <T> @Nullable Seq<T> append(@Nullable Seq<T> front, @Nullable Seq<T> back) {
        Builder<T> result = new Builder<>();
        for (Seq<T> rest = front; rest != null; rest = rest.tail) {
            result.add(rest.head);
        }
        return result.followedBy(back);
    }

    static long length(@Nullable Seq<?> list) {
        long length = 0;
        for (Seq<?> rest = list; rest != null; rest = rest.tail) {
            length++;
        }
        return length;
    }

    static @Nullable Seq<Integer> upTo(int low, int high) {
        Seq<Integer> list = null;
        for (int i = high; i >= low; i--) {
            list = new Seq<>(i, list);
        }
        return list;
    }

    static long checksum(@Nullable Seq<Integer> list) {
        long sum = 0;
        for (Seq<Integer> rest = list; rest != null; rest = rest.tail) {
            sum = (sum * 31 + rest.head) % 1_000_003;
        }
        return sum;
    }
}
