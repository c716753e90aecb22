package dev.jnbe.oracle;

import java.util.ArrayList;
import java.util.List;

/** Brute force for laws: a match is repeated until it has divided its operands in every way. */
final class Ways {
    /** One bit for each operand that any division so far has placed. */
    private final List<Boolean> bits = new ArrayList<>();

    private int position;

    /** Two lists, either of which may be empty. */
    List<List<Tree>> divide(List<Tree> operands) {
        List<List<Tree>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        for (Tree operand : operands) {
            if (position == bits.size()) {
                bits.add(false);
            }
            sides.get(bits.get(position++) ? 1 : 0).add(operand);
        }
        return sides;
    }

    /** Goes on to the next way, if there is one. */
    boolean next() {
        position = 0;
        int last = bits.lastIndexOf(false);
        bits.subList(Math.max(0, last), bits.size()).clear();
        bits.add(true);
        return last >= 0;
    }
}
