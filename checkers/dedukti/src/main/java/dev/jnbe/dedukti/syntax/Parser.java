package dev.jnbe.dedukti.syntax;

import dev.jnbe.dedukti.kernel.Signature;
import dev.jnbe.dedukti.kernel.Symbol;
import dev.jnbe.dedukti.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a file one item at a time. Each has to take effect before the next is read. It throws {@link Refusal}. */
public final class Parser {
    private record Parameter(int place, Word name, Term type, int shadowed) {}

    private final Lexer lexer;
    private final TermParser terms;
    private final Context context;
    private final Signature signature;

    public Parser(Source source, Context context, Signature signature) {
        lexer = new Lexer(source);
        terms = new TermParser(lexer, context, signature);
        this.context = context;
        this.signature = signature;
    }

    /** Goes to the next item, if there is one. Earlier places lose their meaning. */
    public boolean advance() {
        lexer.release();
        return lexer.token != Token.END;
    }

    /** Right after {@link #advance}, that of the item. */
    public int place() {
        return lexer.start;
    }

    public Entry item() {
        Entry entry =
                switch (lexer.token) {
                    case OPEN_SQUARE, OPEN_BRACE -> new RuleParser(lexer, terms, context).rules();
                    case COMMAND -> command();
                    case ASSERT -> test("assert", true, false);
                    default -> declaration();
                };
        lexer.require(Token.DOT);
        return entry;
    }

    /** It is no keyword: a symbol may have this name. */
    static boolean isRequire(Word word) {
        return word.text.equals("require");
    }

    static boolean isModuleName(Lexer lexer) {
        return lexer.token == Token.NAME || (lexer.token.isReserved() && Lexer.isPlainModuleName(lexer.token.text));
    }

    private Entry declaration() {
        boolean isPrivate = lexer.accept(Token.PRIVATE);
        Token keyword = lexer.token;
        switch (keyword) {
            case DEFAC, DEFACU -> {
                return associative(isPrivate, keyword == Token.DEFACU);
            }
            case DEF, THM, INJECTIVE -> lexer.advance();
            case NAME -> {}
            default -> throw lexer.unexpected(isPrivate ? "a declaration" : "a declaration, a rule or a command");
        }
        Word name = lexer.word;
        lexer.expect(Token.NAME);
        if (keyword == Token.NAME && !isPrivate && isRequire(name) && isModuleName(lexer)) {
            return require(name.text);
        }
        List<Parameter> parameters = parameters();
        boolean mayHaveBody = keyword == Token.DEF || keyword == Token.THM;
        if (lexer.token != Token.COLON && !(mayHaveBody && lexer.token == Token.DEFINE)) {
            throw lexer.unexpected(mayHaveBody ? "`:` or `:=`" : "`:`");
        }
        Term type = lexer.accept(Token.COLON) ? terms.term() : null;
        if (type == null || keyword == Token.THM || (mayHaveBody && lexer.token == Token.DEFINE)) {
            lexer.expect(Token.DEFINE);
            Term body = lambdas(parameters, terms.term(), type == null);
            unbind(parameters);
            @Nullable Term whole = type == null ? null : products(parameters, type);
            return new Entry.Definition(name.text, isPrivate, keyword == Token.THM, whole, body);
        }
        unbind(parameters);
        Symbol.Kind kind =
                switch (keyword) {
                    case DEF -> Symbol.Kind.DEFINABLE;
                    case INJECTIVE -> Symbol.Kind.INJECTIVE;
                    default -> isPrivate ? Symbol.Kind.DEFINABLE : Symbol.Kind.STATIC;
                };
        return new Entry.Declaration(name.text, isPrivate, kind, products(parameters, type));
    }

    private Entry associative(boolean isPrivate, boolean hasNeutral) {
        lexer.advance();
        Word name = lexer.word;
        lexer.expect(Token.NAME);
        lexer.expect(Token.OPEN_SQUARE);
        Term domain = terms.term();
        Term neutral = null;
        if (hasNeutral) {
            lexer.expect(Token.COMMA);
            neutral = terms.term();
        }
        lexer.expect(Token.CLOSE_SQUARE);
        Term unary = new Term.Product(domain.place, signature, "", domain, domain);
        Term binary = new Term.Product(domain.place, signature, "", domain, unary);
        return new Entry.Associative(name.text, isPrivate, domain, binary, neutral);
    }

    /** Binds them, and returns them innermost first. */
    private List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (int place = lexer.start; lexer.accept(Token.OPEN); place = lexer.start) {
            Word name = lexer.word;
            lexer.expect(Token.NAME);
            lexer.expect(Token.COLON);
            Term type = terms.term();
            lexer.expect(Token.CLOSE);
            parameters.add(0, new Parameter(place, name, type, terms.bind(name)));
        }
        return parameters;
    }

    private void unbind(List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            terms.unbind(parameter.name, parameter.shadowed);
        }
    }

    private Term products(List<Parameter> parameters, Term codomain) {
        Term term = codomain;
        for (Parameter parameter : parameters) {
            term = new Term.Product(parameter.place, signature, parameter.name.text, parameter.type, term);
        }
        return term;
    }

    private static Term lambdas(List<Parameter> parameters, Term body, boolean typed) {
        Term term = body;
        for (Parameter parameter : parameters) {
            term = new Term.Lambda(parameter.place, parameter.name.text, typed ? parameter.type : null, term);
        }
        return term;
    }

    private Entry command() {
        String title = lexer.text();
        return switch (lexer.command) {
            case EVAL -> evaluation(title, false);
            case INFER -> evaluation(title, true);
            case CHECK -> test(title, false, false);
            case CHECKNOT -> test(title, false, true);
            case ASSERT -> test(title, true, false);
            case ASSERTNOT -> test(title, true, true);
            case PRINT -> {
                lexer.advance();
                String quoted = lexer.text().replace("\r\n", "\n").replace('\r', '\n');
                lexer.expect(Token.STRING);
                yield new Entry.Print(title, quoted.substring(1, quoted.length() - 1));
            }
            case REQUIRE -> {
                lexer.advance();
                yield require(title);
            }
            case NAME -> {
                lexer.advance();
                moduleName();
                yield new Entry.Directive(title);
            }
            case GDT -> throw new Refusal(lexer.start, "`#GDT` is not supported: there are no decision trees to print");
            case UNKNOWN -> {
                String what = title.equals("#") ? "the text after this `#`" : "`" + Printer.cut(title) + "`";
                context.warn(lexer.start, what + " is no command, and is ignored");
                lexer.skipToFinalDot();
                yield new Entry.Directive(title);
            }
        };
    }

    private Entry require(String title) {
        int place = lexer.start;
        context.load(place, moduleName());
        return new Entry.Directive(title);
    }

    private String moduleName() {
        if (!isModuleName(lexer)) {
            throw lexer.unexpected("the name of a module");
        }
        String name = Words.unquoted(lexer.word.text);
        lexer.advance();
        return name;
    }

    private Entry evaluation(String title, boolean ofType) {
        lexer.advance();
        boolean weak = false;
        if (lexer.accept(Token.OPEN_SQUARE)) {
            do {
                lexer.require(Token.NAME);
                switch (lexer.word.text) {
                    case "SNF" -> weak = false;
                    case "WHNF" -> weak = true;
                    // The order of reduction does not change a normal form.
                    case "CBN", "CBV", "CBSV" -> {}
                    default -> throw unknownSetting(title);
                }
                lexer.advance();
            } while (lexer.accept(Token.COMMA));
            lexer.expect(Token.CLOSE_SQUARE);
        }
        return new Entry.Evaluation(title, ofType, weak, terms.term());
    }

    private Refusal unknownSetting(String title) {
        return lexer.word.text.matches("-?[0-9]+")
                ? new Refusal(lexer.start, "a step count in `" + title + "[...]` is not supported")
                : lexer.unexpected("SNF, WHNF, CBN, CBV or CBSV");
    }

    private Entry test(String title, boolean asserted, boolean negated) {
        lexer.advance();
        Term left = terms.application();
        boolean ofType = lexer.accept(Token.COLON);
        if (!ofType && !lexer.accept(Token.EQUAL)) {
            throw lexer.unexpected("`==` or `:`");
        }
        return new Entry.Test(title, asserted, negated, ofType, left, terms.term());
    }
}
