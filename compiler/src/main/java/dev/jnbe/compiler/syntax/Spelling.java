package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.control.Run;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MAX_LENGTH = 64;

    private Spelling() {}

    /** The end of a message that suggests the nearest name, or nothing if none is near. */
    public static String hint(String name, Collection<String> known) {
        String best = nearest(name, known);
        return best == null ? "" : "; did you mean `" + best + "`?";
    }

    public static @Nullable String nearest(String name, Collection<String> known) {
        String best = null;
        int limit = name.length() > MAX_LENGTH ? -1 : Math.min(3, (name.length() + 1) / 3);
        for (String candidate : known) {
            Run.poll();
            if (Math.abs(candidate.length() - name.length()) <= limit && !candidate.equals(name)) {
                int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < limit || (distance == limit && (best == null || candidate.compareTo(best) < 0))) {
                    best = candidate;
                    limit = distance;
                }
            }
        }
        return best;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                table[i][j] = Math.min(replace, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
