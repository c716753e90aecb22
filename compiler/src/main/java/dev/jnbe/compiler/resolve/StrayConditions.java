package dev.jnbe.compiler.resolve;

import dev.jnbe.compiler.load.Loader;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayList;
import java.util.List;

/** A {@code when} in column 1 starts an item of its own, though under a rule it looks like that rule's condition. */
public final class StrayConditions {

    private StrayConditions() {}

    /** The clauses and queries that start so. At a prompt the rule is in the source before. */
    public static List<Item> in(Loader.Loaded loaded) {
        List<Item> strays = new ArrayList<>();
        boolean afterRule = false;
        for (SourceFile file : loaded.files()) {
            afterRule &= file.isText();
            for (Item item : file.isCompiled() || file.isRec() ? List.<Item>of() : file.items) {
                if (afterRule && startsWithWhen(item)) {
                    strays.add(item);
                } else if (!(item instanceof Item.Use)) {
                    afterRule = item instanceof Item.Rule;
                }
            }
        }
        return strays;
    }

    private static boolean startsWithWhen(Item item) {
        String text = item.place().source().text();
        int end = item.place().offset() + "when".length();
        return (item instanceof Item.Clause || item instanceof Item.Normalise)
                && text.startsWith("when", item.place().offset())
                && (end == text.length() || !Names.isPart(text.codePointAt(end)));
    }

    /** Adds the remedy to the errors that stand on such a line. */
    static List<Problem> explain(List<Problem> errors, Loader.Loaded loaded) {
        List<Problem> explained = new ArrayList<>(errors);
        for (Item stray : in(loaded)) {
            for (int i = 0; i < errors.size(); i++) {
                Place place = errors.get(i).place();
                if (place.source() == stray.place().source()
                        && place.line() == stray.place().line()) {
                    explained.set(i, Problem.error(place, errors.get(i).message() + Parser.INDENT_WHEN));
                }
            }
        }
        return explained;
    }
}
