package dev.jnbe.property;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the cases of a property, so that it cannot pass by leaving them out. */
public final class Tally {
    private static final AtomicLong QUERIES_OF_ALL = new AtomicLong();

    private long cases;
    private long answered;
    private long queries;

    /** A case was generated, and the oracle has or has not said what is right for it. */
    public void count(boolean hasAnswer) {
        count(1, hasAnswer ? 1 : 0);
    }

    void count(int generated, int withAnswer) {
        cases += generated;
        answered += withAnswer;
    }

    /** So many answers of the product were checked. */
    public void checked(int answers) {
        queries += answers;
    }

    void finish(int leastPercent) {
        String counts = "The oracle answered %d of %d cases; %d queries were checked, %d in this run so far"
                .formatted(answered, cases, queries, QUERIES_OF_ALL.addAndGet(queries));
        if (System.getProperty("jnbe.seeds") != null) {
            System.out.println(counts);
        }
        assertTrue(answered > 0 && queries > 0 && 100 * answered >= leastPercent * cases, counts);
    }
}
