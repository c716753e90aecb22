package dev.jnbe.runtime.workspace;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules that may match a call, so that a symbol with very many does not try them in a row. Neighbours that look
 * at the same position next form a block, which chooses among them by the head that it finds there. So the candidates come
 * in order, and nothing is evaluated that trying the rules one by one would leave alone.
 */
final class RuleIndex {
    static final int FEW = 8;
    private static final int MOST_TESTS = 64;

    /** A head with its number of arguments. An integer has no head. */
    private static final class Key {
        final @Nullable Value head;
        final long number;

        Key(Value head, int arguments) {
            boolean integer = head instanceof Small && arguments == 0;
            this.head = integer ? null : head;
            this.number = integer ? ((Small) head).value : arguments;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && head == key.head && number == key.number;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(head) + Long.hashCode(number);
        }
    }

    /** The path has the number of an argument of the call, then of an argument of that, and so on. */
    private record Test(List<Integer> path, Key key) {}

    /** One rule, or the rules from {@code first} to {@code last} that have come this way. */
    private static final class Block {
        final int first;
        final @Nullable Test test;
        int last;

        @Nullable
        Map<Key, List<Block>> ways;

        Block(int first, @Nullable Test test) {
            this.first = first;
            this.last = first;
            this.test = test;
        }
    }

    private final Rules rules;
    private final List<Block> top = new ArrayList<>();

    /** It holds so many rules. Those that a roll-back may take away are left out. */
    private int size;

    RuleIndex(Rules rules) {
        this.rules = rules;
    }

    /** Tries the candidates until one settles the call. */
    void search(Match match) {
        for (; size < rules.list.size() && rules.lasts(size); size++) {
            Run.needHeadroomFor(MOST_TESTS);
            add(size);
        }
        if (!search(top, match)) {
            match.tryRules(size, rules.list.size());
        }
    }

    private boolean search(List<Block> blocks, Match match) {
        for (Block block : blocks) {
            if (rules.list.get(block.first).patterns.length > match.arguments.length) {
                continue;
            }
            View subject = block.ways == null || block.test == null ? null : match.plainViewAt(block.test.path);
            if ((subject == null || block.ways == null)
                    ? match.tryRules(block.first, block.last + 1)
                    : search(block.ways.getOrDefault(keyOf(subject), List.of()), match)) {
                return true;
            }
        }
        return false;
    }

    private static Key keyOf(View subject) {
        return new Key(subject.head(), subject.arguments().length);
    }

    private void add(int number) {
        List<Test> tests = testsOf(number);
        List<Block> blocks = top;
        for (int depth = 0; ; depth++) {
            Test test = depth < tests.size() ? tests.get(depth) : null;
            Block block = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (test == null || block == null || block.test == null || !joins(number, test, block.first, block.test)) {
                blocks.add(new Block(number, test));
                return;
            }
            if (block.ways == null) {
                List<Test> ofFirst = testsOf(block.first);
                Block alone = new Block(block.first, depth + 1 < ofFirst.size() ? ofFirst.get(depth + 1) : null);
                block.ways = new HashMap<>(4);
                block.ways.put(block.test.key, new ArrayList<>(List.of(alone)));
            }
            block.last = number;
            block.ways.putIfAbsent(test.key, new ArrayList<>(1));
            blocks = requireNonNull(block.ways.get(test.key));
        }
    }

    private boolean joins(int number, Test test, int neighbour, Test ofNeighbour) {
        return test.path.equals(ofNeighbour.path)
                && rules.list.get(number).patterns.length == rules.list.get(neighbour).patterns.length;
    }

    /** In the order of matching, up to the first that is more than a look at a head. */
    private List<Test> testsOf(int number) {
        List<Test> tests = new ArrayList<>();
        collect(List.of(rules.list.get(number).patterns), List.of(), tests);
        return tests;
    }

    private static boolean collect(List<Rule.Pattern> patterns, List<Integer> above, List<Test> tests) {
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i) instanceof Rule.Slot) {
                continue;
            }
            Value head = patterns.get(i) instanceof Rule.Headed headed ? headed.head() : null;
            if (head == null || head.tag == Tags.BIG || head instanceof Opaque || tests.size() == MOST_TESTS) {
                return false;
            }
            List<Rule.Pattern> parts = ((Rule.Headed) patterns.get(i)).arguments();
            List<Integer> path = new ArrayList<>(above);
            path.add(i);
            tests.add(new Test(path, new Key(head, parts.size())));
            if (!collect(parts, path, tests)) {
                return false;
            }
        }
        return true;
    }
}
