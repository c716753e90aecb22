package dev.jnbe.compiler.rec;

import dev.jnbe.compiler.syntax.Spelling;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sorts, operations and variables of a {@code .rec} file, against which its terms are checked. */
final class RecSignature {
    /** A constructor or an operation. */
    record Operation(RecLexer.Word name, List<RecLexer.Word> arguments, RecLexer.Word result, boolean constructor) {}

    final Set<String> sorts = new HashSet<>();
    final Map<String, Operation> operations = new LinkedHashMap<>();
    final Map<String, String> variables = new HashMap<>();

    void requireSort(RecLexer.Word sort) {
        if (!sorts.contains(sort.text())) {
            throw new Refusal(
                    sort.place(),
                    "the sort " + sort.described() + " is not in SORTS" + Spelling.hint(sort.text(), sorts));
        }
    }

    void declare(Operation operation) {
        Operation earlier = operations.putIfAbsent(operation.name().text(), operation);
        if (earlier != null) {
            throw new Refusal(
                    operation.name().place(),
                    operation.name().described() + " is already declared at "
                            + earlier.name().place());
        }
        for (RecLexer.Word sort : operation.arguments()) {
            requireSort(sort);
        }
        requireSort(operation.result());
    }

    /** A data declaration for each sort that has constructors, and a symbol for each other operation. */
    List<Item> declarations() {
        List<Item> items = new ArrayList<>();
        Map<String, List<Item.Constructor>> bySort = new HashMap<>();
        for (Operation operation : operations.values()) {
            String name = operation.name().text();
            Place place = operation.name().place();
            if (!operation.constructor()) {
                items.add(new Item.Uninterpreted(name, operation.arguments().size(), place));
                continue;
            }
            String sort = operation.result().text();
            List<Item.Constructor> constructors = bySort.get(sort);
            if (constructors == null) {
                constructors = new ArrayList<>();
                bySort.put(sort, constructors);
                items.add(new Item.Data(sort, List.of(), constructors, place));
            }
            List<TypeExpr> fields = new ArrayList<>();
            for (RecLexer.Word field : operation.arguments()) {
                fields.add(new TypeExpr.Named(field.text(), List.of(), field.at()));
            }
            constructors.add(new Item.Constructor(name, fields, place));
        }
        return items;
    }
}
