package dev.jnbe.runtime.trace;

import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.term.RecPrinter;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A clause or rule whose firings are reported. Its variables are heads of its sides. */
public final class Site {
    private static final int MAX_CHARACTERS = 160;

    public final String name;
    public final Place place;
    private final List<String> variables;
    private final Expr left;
    private final Expr right;
    private final boolean rec;

    /** With {@code rec}, it is shown in the notation of {@code .rec} files. */
    public Site(String name, Place place, List<String> variables, Expr left, Expr right, boolean rec) {
        this.name = name;
        this.place = place;
        this.variables = variables;
        this.left = left;
        this.right = right;
        this.rec = rec;
    }

    /** Both sides with a list of values for the variables. It evaluates nothing. */
    public String show(Value list) {
        Map<String, Value> values = new HashMap<>();
        Value rest = list;
        for (String variable : variables) {
            // The list is made of constructors alone, so this runs none of the program's code.
            Data cell = (Data) rest.forced();
            values.put(variable, cell.field(0));
            rest = cell.field(1);
        }
        return show(left, values) + " = " + show(right, values);
    }

    private String show(Expr side, Map<String, Value> values) {
        Flat template = Flattener.flatten(side);
        FlatBuilder out = new FlatBuilder();
        for (int position = 0; position < template.length(); position++) {
            boolean named = template.kind(position) == Flat.HEAD
                    && !template.head(position).builtin();
            Value value = named ? values.get(template.head(position).name()) : null;
            if (value == null) {
                out.copy(template, position);
            } else {
                Glimpse.write(value, out);
            }
        }
        String text = rec ? recText(out.build()) : Printer.text(out.build());
        boolean fits = text.codePointCount(0, text.length()) <= MAX_CHARACTERS;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS)) + " ...";
    }

    private static String recText(Flat term) {
        StringBuilder text = new StringBuilder();
        try {
            RecPrinter.print(term, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
