package dev.jnbe.compiler.rec;

import dev.jnbe.compiler.syntax.Spelling;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The headings of a {@code .rec} file. */
final class Sections {
    static final Set<String> ALL = Set.of("SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "META");
    static final String LISTED = "one of SORTS, CONS, OPNS, VARS, RULES, EVAL and END-SPEC";

    private Sections() {}

    /** What to write instead of a word that stands like a heading; or else null. */
    static @Nullable String meantBy(RecLexer.Word word) {
        if (word.kind() != RecLexer.Kind.NAME || !word.startsLine()) {
            return null;
        }
        String text = word.text();
        String capitals = text.toUpperCase(Locale.ROOT);
        boolean alone = word.place().lineText().split("[%#]", 2)[0].strip().equals(text);
        String nearest = ALL.contains(capitals) ? capitals : Spelling.nearest(capitals, ALL);
        if (nearest != null && (alone || text.equals(capitals))) {
            return "`" + nearest + "`";
        }
        return alone && text.length() > 2 && text.equals(capitals) ? LISTED : null;
    }
}
