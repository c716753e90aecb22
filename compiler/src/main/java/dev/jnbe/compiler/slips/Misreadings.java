package dev.jnbe.compiler.slips;

import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.compiler.resolve.StrayConditions;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Finds what is valid, but hardly means what it seems to. Every run asks for these warnings, so they evaluate nothing and
 * take linear time.
 */
public final class Misreadings implements Supplier<List<Problem>> {
    private static final String DERIVING = "deriving";

    private final Resolved program;

    public Misreadings(Resolved program) {
        this.program = program;
    }

    @Override
    public List<Problem> get() {
        List<Problem> warnings = new ArrayList<>();
        for (Item stray : StrayConditions.in(program.loaded())) {
            String meaning = stray.isQuery() ? "is a query" : "defines a function `when`";
            warnings.add(Problem.warning(
                    stray.place(),
                    "this line " + meaning + ", and is no condition of the rule before it" + Parser.INDENT_WHEN));
        }
        for (SourceFile file : program.loaded().files()) {
            for (Item.Rule rule : file.notRetracted) {
                warnings.add(Problem.warning(
                        rule.place(), "no rule of the sources has this left side and these conditions"));
            }
            for (Item item : file.isCompiled() || file.isRec() ? List.<Item>of() : file.items) {
                if (item instanceof Item.Data data && !data.parameters().contains(DERIVING)) {
                    deriving(data, warnings);
                }
            }
        }
        for (Definition definition : program.declarations().all()) {
            Run.poll();
            Loops.find(definition, warnings);
            if (definition.isOpaqueInVain()) {
                warnings.add(Problem.warning(
                        definition.place,
                        "making `" + definition.name + "` opaque does nothing: that leaves out clauses, and a symbol"
                                + " has none; to stop a rule, take it out of the source"));
            }
        }
        HiddenSymbols.find(program.declarations(), warnings);
        Misspellings misspellings = new Misspellings(program);
        for (Resolved.Query query : program.queries()) {
            if (query.item() instanceof Item.Normalise normalise
                    && !query.file().isRec()) {
                meantAsDeclaration(normalise, query, warnings);
            }
            misspellings.find(query, warnings);
        }
        return warnings.size() < 2 ? warnings : Problem.inOrder(warnings);
    }

    private static void deriving(Item.Data data, List<Problem> warnings) {
        for (Item.Constructor constructor : data.constructors()) {
            for (TypeExpr field : constructor.fields()) {
                if (field instanceof TypeExpr.Named named && named.name().equals(DERIVING)) {
                    warnings.add(Problem.warning(
                            data.place().source().at(field.at()),
                            "`deriving` is no keyword, so it and what follows are fields, of which `"
                                    + constructor.name() + "` has "
                                    + constructor.fields().size()
                                    + "; leave it out, since all values can be printed and compared"));
                    return;
                }
            }
        }
    }

    private void meantAsDeclaration(Item.Normalise item, Resolved.Query query, List<Problem> warnings) {
        if (!(item.term() instanceof Expr.Apply && item.term().head() instanceof Expr.Name head)) {
            return;
        }
        Declarations.Meaning meaning = program.declarations().find(head.text(), query.file());
        if (meaning == null && head.text().equals(DERIVING)) {
            warnings.add(Problem.warning(
                    item.place(),
                    "`deriving` is no keyword, so this line is a query; leave it out, since all values can be printed"
                            + " and compared"));
        } else if (meaning == null || meaning.kind() == Heading.Kind.INERT) {
            // After a query that can reduce, such a comment is likely to show the result.
            String line = item.place().lineText();
            int comment = line.indexOf("--");
            if (comment >= 0 && line.startsWith("-->", comment) && line.lastIndexOf('#', comment) < 0) {
                warnings.add(Problem.warning(
                        item.place(), "this line is a query, since `--` begins a comment; write `=` for `-->`"));
            }
        }
    }
}
