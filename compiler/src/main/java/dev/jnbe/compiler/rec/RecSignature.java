package dev.jnbe.compiler.rec;

import dev.jnbe.compiler.syntax.Spelling;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sorts, operations and variables of a {@code .rec} file, against which its terms are checked. */
final class RecSignature {
    /** A constructor or an operation. */
    record Operation(RecLexer.Word name, List<RecLexer.Word> arguments, RecLexer.Word result, boolean constructor) {}

    private final Map<String, Place> sorts = new LinkedHashMap<>();
    final Map<String, Operation> operations = new LinkedHashMap<>();
    final Map<String, String> variables = new HashMap<>();

    void declareSort(RecLexer.Word sort) {
        sorts.putIfAbsent(sort.text(), sort.place());
    }

    void requireSort(RecLexer.Word sort) {
        if (!sorts.containsKey(sort.text())) {
            throw new Refusal(
                    sort.place(),
                    "the sort " + sort.described() + " is not in SORTS" + Spelling.hint(sort.text(), sorts.keySet()));
        }
    }

    void declare(Operation operation) {
        if (operation.name().text().equals(Expr.Binder.WILDCARD)) {
            throw new Refusal(operation.name().place(), "`_` is the wildcard of patterns; choose another name");
        }
        Operation earlier = operations.putIfAbsent(operation.name().text(), operation);
        if (earlier != null) {
            throw new Refusal(
                    operation.name().place(),
                    operation.name().described() + " is already declared at "
                            + earlier.name().place());
        }
        // A specification that is built on may have had a variable of this name.
        variables.remove(operation.name().text());
        for (RecLexer.Word sort : operation.arguments()) {
            requireSort(sort);
        }
        requireSort(operation.result());
    }

    /** A data declaration for each sort, and a symbol with a signature for each operation that is no constructor. */
    List<Item> declarations() {
        List<Item> items = new ArrayList<>();
        Map<String, List<Item.Constructor>> bySort = new HashMap<>();
        for (Map.Entry<String, Place> sort : sorts.entrySet()) {
            List<Item.Constructor> constructors = new ArrayList<>();
            bySort.put(sort.getKey(), constructors);
            items.add(new Item.Data(sort.getKey(), List.of(), constructors, sort.getValue()));
        }
        for (Operation operation : operations.values()) {
            String name = operation.name().text();
            Place place = operation.name().place();
            List<TypeExpr> arguments = new ArrayList<>();
            for (RecLexer.Word sort : operation.arguments()) {
                arguments.add(type(sort));
            }
            List<Item.Constructor> constructors = bySort.get(operation.result().text());
            if (operation.constructor() && constructors != null) {
                constructors.add(new Item.Constructor(name, arguments, place));
                continue;
            }
            TypeExpr type = type(operation.result());
            for (int i = arguments.size() - 1; i >= 0; i--) {
                type = new TypeExpr.Arrow(
                        arguments.get(i), type, arguments.get(i).at());
            }
            items.add(new Item.Uninterpreted(name, arguments.size(), place));
            items.add(new Item.Signature(name, type, place));
        }
        return items;
    }

    private static TypeExpr type(RecLexer.Word sort) {
        return new TypeExpr.Named(sort.text(), List.of(), sort.at());
    }
}
