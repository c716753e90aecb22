package dev.jnbe.compiler.resolve;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** The items that make a definition, as they were written. */
public final class Origins {
    private Origins() {}

    /** A note at each item, whose message is its text: first those that declare the name, then the rules in order. */
    public static List<Problem> of(Definition definition) {
        List<Problem> notes = new ArrayList<>();
        boolean rec = definition.file.isRec();
        for (Item item : definition.file.items) {
            if (item instanceof Item.Signature signature
                    ? signature.name().equals(definition.name)
                    : item.declared().contains(definition.name)) {
                Problem note = note(
                        item instanceof Item.Data && rec ? definition.place : item.place(),
                        rec ? 0 : lastOffset(item),
                        rec);
                // One line may declare a symbol and give its type.
                if (notes.isEmpty()
                        || notes.get(notes.size() - 1).place().line()
                                != note.place().line()) {
                    notes.add(note);
                }
            }
        }
        for (Definition.Rule rule : definition.rules) {
            notes.add(note(
                    rule.item().place(), lastOffset(rule.item()), rule.file().isRec()));
        }
        return notes;
    }

    private static int lastOffset(Item item) {
        ArrayDeque<Expr> pending = new ArrayDeque<>();
        if (item instanceof Item.Clause clause) {
            pending.add(clause.body());
        } else if (item instanceof Item.Rule rule) {
            pending.add(rule.right());
            for (Item.Condition condition : rule.conditions()) {
                pending.add(condition.right());
            }
        } else if (item instanceof Item.Data data && !data.constructors().isEmpty()) {
            return data.constructors()
                    .get(data.constructors().size() - 1)
                    .place()
                    .offset();
        }
        int last = 0;
        while (!pending.isEmpty()) {
            Run.poll();
            Expr node = pending.pop();
            last = Math.max(last, node.at());
            pending.addAll(node.parts());
        }
        return last;
    }

    /** Items do not know where they end, so the text goes on to the line of the last term, and over indented ones. */
    private static Problem note(Place place, int lastOffset, boolean rec) {
        String text = place.source().text();
        int end = lineEnd(text, Math.max(place.offset(), lastOffset));
        while (!rec && end + 1 < text.length() && " \t)]}".indexOf(text.charAt(end + 1)) >= 0) {
            end = lineEnd(text, end + 1);
        }
        String item = text.substring(text.lastIndexOf('\n', place.offset() - 1) + 1, end);
        return new Problem(Problem.Severity.NOTE, place, item.strip());
    }

    private static int lineEnd(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }
}
