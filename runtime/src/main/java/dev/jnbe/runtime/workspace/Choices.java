package dev.jnbe.runtime.workspace;

import java.util.ArrayList;
import java.util.List;

/** Makes a search out of code that cannot backtrack: it is run again and again, and gets the next answers each time. */
final class Choices {
    private static final class Choice {
        final int options;
        int taken;

        Choice(int options) {
            this.options = options;
        }
    }

    private final List<Choice> made = new ArrayList<>();
    private int position;

    /** A number below the given one, which is positive. */
    int among(int options) {
        if (position == made.size()) {
            made.add(new Choice(options));
        }
        return made.get(position++).taken;
    }

    /** Prepares the next run, and says whether any is left. */
    boolean advance() {
        position = 0;
        for (int last = made.size() - 1; last >= 0; last--) {
            Choice choice = made.get(last);
            choice.taken++;
            if (choice.taken < choice.options) {
                return true;
            }
            made.remove(last);
        }
        return false;
    }
}
