package dev.jnbe.compiler.rec;

import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.compiler.syntax.Spelling;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads a {@code .rec} file, in either spelling, as the items that a {@code .lam} file would have. Checks its sorts. */
public final class RecParser {
    /** The items of a file, and the texts that they came from, in order, each with the identity of its file. */
    public record Result(List<Item> items, Map<Source, String> sources) {}

    private record Sorted(Expr term, String sort) {}

    /** What the parsers of a file and of the specifications that it builds on have in common. */
    private record Shared(
            RecFiles files, RecSignature signature, Set<String> loaded, List<Item> items, List<Problem> problems) {}

    private final Shared shared;
    private final RecSignature signature;
    private final RecFiles.Opened file;
    private final RecLexer lexer;
    private final boolean isRoot;
    private final Set<String> variablesSeen = new LinkedHashSet<>();

    /** The names in the current {@code SORTS} section, where a misspelt heading passes for one more sort. */
    private final List<RecLexer.Word> sortsRead = new ArrayList<>();

    private RecLexer.Word word;

    private RecParser(Shared shared, RecFiles.Opened file, boolean isRoot) {
        this.shared = shared;
        this.signature = shared.signature();
        this.file = file;
        this.isRoot = isRoot;
        this.lexer = new RecLexer(file, shared.files());
        this.word = lexer.next();
    }

    public static Result parse(Source source, Path path, List<Path> includePath, List<Problem> problems) {
        RecFiles.Opened root = new RecFiles.Opened(source, path);
        Shared shared = new Shared(
                new RecFiles(root, includePath), new RecSignature(), new HashSet<>(), new ArrayList<>(), problems);
        try {
            new RecParser(shared, root, true).specification();
        } catch (Refusal refusal) {
            problems.addAll(refusal.problems());
        }
        List<Item> items = shared.signature().declarations();
        items.add(new Item.Use("strict", source.at(0)));
        items.addAll(shared.items());
        return new Result(items, shared.files().sources());
    }

    private void specification() {
        if (accept("REC-SPEC")) {
            name("the name of the specification");
            if (accept(":")) {
                while (atName()) {
                    RecLexer.Word base = advance();
                    try {
                        buildOn(base);
                    } catch (Refusal refusal) {
                        refuseMisspeltSection(base);
                        throw refusal;
                    }
                }
            }
        }
        while (word.kind() != RecLexer.Kind.END && shared.problems().size() < Parser.MAX_PROBLEMS) {
            if (accept("END-SPEC")) {
                continue;
            }
            if (!Sections.ALL.contains(word.text())) {
                refuseMisspeltSection(word);
                throw expected(Sections.LISTED);
            }
            if (word.text().equals("META")) {
                throw new Refusal(
                        word.place(),
                        "a META block is an awk program, and is never run; put the text that it prints in its place");
            }
            section(advance().text());
        }
    }

    private void buildOn(RecLexer.Word name) {
        String fileName = name.text().toLowerCase(Locale.ROOT) + ".rec";
        if (!shared.loaded().contains(fileName)) {
            RecFiles.Opened base = shared.files().open(fileName, file, name.place());
            new RecParser(shared, base, false).specification();
            shared.files().close(base);
            shared.loaded().add(fileName);
        }
    }

    private void section(String section) {
        sortsRead.clear();
        while (!atSectionEnd() && shared.problems().size() < Parser.MAX_PROBLEMS) {
            RecLexer.Word first = word;
            try {
                switch (section) {
                    case "SORTS" -> {
                        signature.declareSort(name("a sort"));
                        sortsRead.add(first);
                    }
                    case "CONS", "OPNS" -> operation(section.equals("CONS"));
                    case "VARS" -> variables();
                    case "RULES" -> rule();
                    default -> query();
                }
            } catch (Refusal refusal) {
                if (lexer.includeFailed()) {
                    throw refusal;
                }
                if (!section.equals("EVAL")) {
                    refuseMisspeltSection(first);
                }
                shared.problems().addAll(refusal.problems());
                skipRest(first, section.equals("RULES") || section.equals("EVAL"));
            }
        }
    }

    /**
     * Ends the file if an entry has gone wrong because it is, or follows, a word that was meant to start a section.
     * All that the section holds would be misread.
     */
    private void refuseMisspeltSection(RecLexer.Word first) {
        List<RecLexer.Word> suspects = new ArrayList<>(sortsRead);
        suspects.add(first);
        for (int i = suspects.size() - 1; i >= 0; i--) {
            RecLexer.Word suspect = suspects.get(i);
            String meant = Sections.meantBy(suspect);
            if (meant != null && !signature.operations.containsKey(suspect.text())) {
                throw new Refusal(suspect.place(), suspect.described() + " is no section; write " + meant);
            }
        }
    }

    /** Goes on to the line where the next entry seems to begin. Terms go on in lines that are indented further. */
    private void skipRest(RecLexer.Word first, boolean hasTerms) {
        int margin = hasTerms ? first.place().column() : Integer.MAX_VALUE;
        while (!atSectionEnd()
                && (word == first
                        || !word.startsLine()
                        || !atName()
                        || word.text().equals("if")
                        || word.place().column() > margin)) {
            advance();
        }
    }

    private void operation(boolean constructor) {
        RecLexer.Word name = name("a name to declare");
        expect(":");
        List<RecLexer.Word> arguments = new ArrayList<>();
        while (!accept("->")) {
            arguments.add(name("a sort or `->`"));
        }
        signature.declare(new RecSignature.Operation(name, arguments, name("the sort of the result"), constructor));
    }

    private void variables() {
        List<RecLexer.Word> names = new ArrayList<>();
        do {
            names.add(name("a variable or `:`"));
        } while (!accept(":"));
        RecLexer.Word sort = name("a sort");
        for (RecLexer.Word name : names) {
            signature.variables.put(name.text(), sort.text());
        }
        signature.requireSort(sort);
    }

    private void rule() {
        Place place = word.place();
        variablesSeen.clear();
        Sorted left = term();
        expect("->");
        Expr right = term(left.sort(), "the left side");
        List<Item.Condition> conditions = new ArrayList<>();
        while (accept(conditions.isEmpty() ? "if" : "and-if")) {
            Sorted tested = term();
            boolean equal = accept("-><-") || accept("=");
            if (!equal && !accept("->/<-") && !accept("<>")) {
                throw expected("`-><-`, `->/<-`, `=` or `<>`");
            }
            conditions.add(new Item.Condition(tested.term(), equal, term(tested.sort(), "the other side")));
        }
        shared.items().add(new Item.Rule(new ArrayList<>(variablesSeen), left.term(), right, conditions, place));
    }

    private void query() {
        Place place = word.place();
        Expr term = term().term();
        if (isRoot) {
            shared.items().add(new Item.Normalise(term, place));
        }
    }

    private Expr term(String sort, String demandedBy) {
        RecLexer.Word first = word;
        Sorted found = term();
        if (!found.sort().equals(sort)) {
            throw new Refusal(
                    first.place(), "this has sort " + found.sort() + ", but " + demandedBy + " has sort " + sort);
        }
        return found.term();
    }

    private Sorted term() {
        RecLexer.Word name = name("a term");
        Expr term = new Expr.Name(name.text(), name.at());
        String variableSort = signature.variables.get(name.text());
        RecSignature.Operation operation = signature.operations.get(name.text());
        if (variableSort != null && (operation == null || !word.text().equals("("))) {
            variablesSeen.add(name.text());
            return new Sorted(term, variableSort);
        }
        if (operation == null) {
            throw refusal(
                    name.place(),
                    name.described() + " is not in CONS, OPNS or VARS"
                            + Spelling.hint(name.text(), signature.operations.keySet()));
        }
        List<RecLexer.Word> sorts = operation.arguments();
        for (int i = 0; i < sorts.size(); i++) {
            if (!(i == 0 ? accept("(") : accept(",") || accept(";"))) {
                throw i == 0 || word.text().equals(")") ? wrongCount(name, sorts) : expected("`,`");
            }
            term = new Expr.Apply(term, term(sorts.get(i).text(), "the parameter"), name.at());
        }
        if (sorts.isEmpty()
                ? accept("(") && !accept(")")
                : word.text().equals(",") || word.text().equals(";")) {
            throw wrongCount(name, sorts);
        }
        if (!sorts.isEmpty() && !accept(")")) {
            throw refusal(
                    name.place(),
                    "the `(` after " + name.described() + " is not closed: expected `)` before " + word.described());
        }
        return new Sorted(term, operation.result().text());
    }

    private Refusal wrongCount(RecLexer.Word name, List<RecLexer.Word> sorts) {
        return refusal(
                name.place(),
                name.described() + " takes " + sorts.size() + (sorts.size() == 1 ? " argument" : " arguments"));
    }

    private boolean atSectionEnd() {
        return word.kind() == RecLexer.Kind.END || word.text().equals("END-SPEC") || Sections.ALL.contains(word.text());
    }

    private boolean atName() {
        return word.kind() == RecLexer.Kind.NAME && !Sections.ALL.contains(word.text());
    }

    private RecLexer.Word advance() {
        RecLexer.Word passed = word;
        word = lexer.next();
        return passed;
    }

    private boolean accept(String text) {
        boolean found = word.text().equals(text);
        if (found) {
            advance();
        }
        return found;
    }

    private void expect(String text) {
        if (!accept(text)) {
            throw expected("`" + text + "`");
        }
    }

    private RecLexer.Word name(String what) {
        if (!atName()) {
            throw expected(what);
        }
        return advance();
    }

    private Refusal expected(String what) {
        return refusal(word.place(), "expected " + what + ", but found " + word.described());
    }

    /** A character that cannot be read is the cause of whatever has gone wrong just before it. */
    private Refusal refusal(Place place, String message) {
        return word.kind() == RecLexer.Kind.BAD ? new Refusal(word.place(), word.text()) : new Refusal(place, message);
    }
}
