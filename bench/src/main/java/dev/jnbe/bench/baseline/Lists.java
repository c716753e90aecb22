package dev.jnbe.bench.baseline;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The workloads on lists in plain Java. Each public method is the {@code run} of its file. */
public final class Lists {
    private Lists() {}

    public static long append(int size) {
        Seq<Integer> front = Seq.upTo(1, size);
        Seq<Integer> back = Seq.upTo(size + 1, 2 * size);
        long total = 0;
        for (int round = 0; round < 100; round++) {
            total += Seq.length(round % 2 == 0 ? Seq.append(front, back) : Seq.append(back, front));
        }
        return total;
    }

    public static long rotate(int times) {
        Seq<Integer> list = Seq.upTo(1, 10);
        for (int i = 0; i < times && list != null; i++) {
            list = Seq.append(list.tail, new Seq<>(list.head, null));
        }
        return Seq.checksum(list);
    }

    public static long insertSort(int largest) {
        Seq<Integer> sorted = null;
        for (Seq<Integer> rest = Seq.upTo(0, largest); rest != null; rest = rest.tail) {
            sorted = insert(rest.head, sorted);
        }
        return Seq.checksum(sorted);
    }

    private static @Nullable Seq<Integer> insert(Integer element, @Nullable Seq<Integer> sorted) {
        Seq.Builder<Integer> result = new Seq.Builder<>();
        Seq<Integer> rest = sorted;
        for (; rest != null && element > rest.head; rest = rest.tail) {
            result.add(rest.head);
        }
        return result.followedBy(new Seq<>(element, rest));
    }

    public static long mergeSort(int size) {
        Seq.Builder<Seq<Integer>> singletons = new Seq.Builder<>();
        long seed = 1;
        for (int i = 0; i < size; i++) {
            singletons.add(new Seq<>((int) seed, null));
            seed = seed * 48_271 % Integer.MAX_VALUE;
        }
        Seq<Seq<Integer>> runs = singletons.followedBy(null);
        while (runs != null && runs.tail != null) {
            runs = mergePairs(runs);
        }
        return runs == null ? 0 : Seq.checksum(runs.head);
    }

    private static @Nullable Seq<Seq<Integer>> mergePairs(Seq<Seq<Integer>> runs) {
        Seq.Builder<Seq<Integer>> result = new Seq.Builder<>();
        Seq<Seq<Integer>> rest = runs;
        for (; rest != null && rest.tail != null; rest = rest.tail.tail) {
            result.add(merge(rest.head, rest.tail.head));
        }
        return result.followedBy(rest);
    }

    private static Seq<Integer> merge(Seq<Integer> first, Seq<Integer> second) {
        Seq.Builder<Integer> result = new Seq.Builder<>();
        Seq<Integer> left = first;
        Seq<Integer> right = second;
        while (left != null && right != null) {
            if (left.head <= right.head) {
                result.add(left.head);
                left = left.tail;
            } else {
                result.add(right.head);
                right = right.tail;
            }
        }
        return requireNonNull(result.followedBy(left == null ? right : left));
    }

    public static long queens(int size) {
        Seq<Seq<Integer>> boards = null;
        for (int queen = size; queen >= 1; queen--) {
            boards = new Seq<>(new Seq<>(queen, null), boards);
        }
        for (int row = 1; row < size; row++) {
            boards = extend(boards, size);
        }
        return Seq.length(boards);
    }

    private static @Nullable Seq<Seq<Integer>> extend(@Nullable Seq<Seq<Integer>> boards, int size) {
        Seq.Builder<Seq<Integer>> result = new Seq.Builder<>();
        for (Seq<Seq<Integer>> rest = boards; rest != null; rest = rest.tail) {
            for (int queen = 1; queen <= size; queen++) {
                if (isSafe(queen, rest.head)) {
                    result.add(new Seq<>(queen, rest.head));
                }
            }
        }
        return result.followedBy(null);
    }

    private static boolean isSafe(int queen, Seq<Integer> board) {
        int distance = 1;
        for (Seq<Integer> rest = board; rest != null; rest = rest.tail, distance++) {
            int other = rest.head;
            if (queen == other || queen == other + distance || queen == other - distance) {
                return false;
            }
        }
        return true;
    }
}
