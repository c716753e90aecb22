package dev.jnbe.property;

import java.util.List;

/**
 * A program in two layers, and a query.
 *
 * @param library declarations that need nothing else
 * @param client declarations that use the library, and add no rules to it
 * @param queries their free variables are among {@link #FREE}
 */
record Sample(String library, String client, List<String> queries, boolean eta) {
    static final String FREE = "a b c g";

    static final Scope OPEN = Scope.EMPTY
            .with("a", Sort.INT)
            .with("b", Sort.NAT)
            .with("c", Sort.LIST)
            .with("g", Sort.INT.to(Sort.INT));

    /** The loop behind {@code apply} keeps its function unknown to the optimiser. */
    static final String BASICS = Sort.DECLARATIONS + """
            apply f x = later 1 f x
            later n f x = if n == 0 then f x else later (n - 1) f x
            """;

    String declarations() {
        return (eta ? "use eta\n" : "") + library + client;
    }

    Sample asking(List<String> others) {
        return new Sample(library, client, others, eta);
    }

    @Override
    public String toString() {
        return declarations() + String.join("\n", queries) + "\n";
    }
}
