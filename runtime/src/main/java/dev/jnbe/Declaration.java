package dev.jnbe;

import dev.jnbe.runtime.graph.SharedBodies;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An immutable item of a program that is built in Java, with no parsing. It means what the same item means in a source.
 * A message about the third of a list gives {@code declaration 3} as its file. A method for data declarations, or for
 * rules, throws {@link IllegalStateException} on any other kind.
 *
 * @see JnbeCompiler#declare
 * @see Program#extend(List)
 */
public final class Declaration {
    private final Item item;

    private Declaration(Item item) {
        this.item = item;
    }

    static List<Item> items(List<Declaration> declarations, boolean strict) {
        List<Item> items = new ArrayList<>();
        for (Declaration declaration : declarations) {
            items.add(declaration.at(Place.file("declaration " + (items.size() + 1))));
        }
        return SharedBodies.withLets(items, strict);
    }

    private Item at(Place place) {
        if (item instanceof Item.Data data) {
            List<Item.Constructor> constructors = new ArrayList<>();
            for (Item.Constructor constructor : data.constructors()) {
                constructors.add(new Item.Constructor(constructor.name(), constructor.fields(), place));
            }
            return new Item.Data(data.name(), data.parameters(), constructors, place);
        } else if (item instanceof Item.Clause clause) {
            return new Item.Clause(clause.name(), clause.patterns(), clause.body(), place);
        } else if (item instanceof Item.Rule rule) {
            return new Item.Rule(rule.variables(), rule.left(), rule.right(), rule.conditions(), place);
        } else if (item instanceof Item.Signature signature) {
            return new Item.Signature(signature.name(), signature.type(), place);
        }
        return new Item.Uninterpreted(((Item.Uninterpreted) item).name(), 0, place);
    }

    /**
     * {@return {@code data name parameters}, to which {@link #constructor} adds the constructors}
     *
     * @param name the name of the type
     * @param parameters its type variables
     */
    public static Declaration data(String name, String... parameters) {
        return new Declaration(
                new Item.Data(Names.checked(name), Names.checked(List.of(parameters)), List.of(), Place.NOWHERE));
    }

    /**
     * {@return this data declaration with one more constructor, whose fields have no types}
     *
     * @param name the constructor
     * @param fields how many fields it has
     */
    public Declaration constructor(String name, int fields) {
        return with(name, Collections.nCopies(fields, new TypeExpr.Untyped(0)));
    }

    /**
     * {@return this data declaration with one more constructor}
     *
     * @param name the constructor
     * @param fields the type of each field
     */
    public Declaration constructor(String name, Type... fields) {
        List<TypeExpr> types = new ArrayList<>();
        for (Type field : fields) {
            types.add(field.expr);
        }
        return with(name, types);
    }

    private Declaration with(String name, List<TypeExpr> fields) {
        if (!(item instanceof Item.Data data)) {
            throw new IllegalStateException("only a data declaration has constructors");
        }
        List<Item.Constructor> constructors = new ArrayList<>(data.constructors());
        constructors.add(new Item.Constructor(Names.checked(name), fields, Place.NOWHERE));
        return new Declaration(new Item.Data(data.name(), data.parameters(), constructors, Place.NOWHERE));
    }

    /**
     * {@return {@code name patterns = body}}
     *
     * @param name the function
     * @param patterns a name in them is a variable unless it is a constructor
     * @param body the result
     */
    public static Declaration clause(String name, List<Term> patterns, Term body) {
        return new Declaration(new Item.Clause(Names.checked(name), Term.trees(patterns), body.tree(), Place.NOWHERE));
    }

    /**
     * {@return {@code symbol name}}
     *
     * @param name an uninterpreted constant
     */
    public static Declaration symbol(String name) {
        return new Declaration(new Item.Uninterpreted(Names.checked(name), 0, Place.NOWHERE));
    }

    /**
     * {@return {@code name : type}}
     *
     * @param name a function or a symbol
     * @param type what it is checked against
     */
    public static Declaration signature(String name, Type type) {
        return new Declaration(new Item.Signature(Names.checked(name), type.expr, Place.NOWHERE));
    }

    /**
     * {@return {@code rule forall variables. left = right}}
     *
     * @param variables the names that are pattern variables
     * @param left what is rewritten
     * @param right what it becomes
     */
    public static Declaration rule(List<String> variables, Term left, Term right) {
        return new Declaration(
                new Item.Rule(Names.checked(variables), left.tree(), right.tree(), List.of(), Place.NOWHERE));
    }

    /**
     * {@return this rule with the condition {@code left = right}}
     *
     * @param left one side
     * @param right the other
     */
    public Declaration whenEqual(Term left, Term right) {
        return when(new Item.Condition(left.tree(), true, right.tree()));
    }

    /**
     * {@return this rule with the condition {@code left <> right}}
     *
     * @param left one side
     * @param right the other
     */
    public Declaration whenDifferent(Term left, Term right) {
        return when(new Item.Condition(left.tree(), false, right.tree()));
    }

    private Declaration when(Item.Condition condition) {
        if (!(item instanceof Item.Rule rule)) {
            throw new IllegalStateException("only a rule has conditions");
        }
        List<Item.Condition> conditions = new ArrayList<>(rule.conditions());
        conditions.add(condition);
        return new Declaration(new Item.Rule(rule.variables(), rule.left(), rule.right(), conditions, Place.NOWHERE));
    }
}
