package dev.jnbe.lean.export;

import dev.jnbe.lean.term.Constant;
import dev.jnbe.lean.term.Constant.Quotient;
import dev.jnbe.lean.term.Constant.Recursor;
import dev.jnbe.lean.term.Declaration;
import dev.jnbe.lean.term.Expr;
import dev.jnbe.lean.term.Name;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of an export, one at a time. */
public final class ExportReader {
    private static final String MAJOR_VERSION = "3";

    /** Abbreviations are above all other definitions, and each is above the earlier ones. */
    private static final int ABBREVIATION_HEIGHT = 1 << 30;

    private final JsonLines lines;
    private final Terms terms = new Terms();
    private boolean begun;
    private int abbreviations;

    public ExportReader(InputStream in) throws IOException {
        lines = new JsonLines(in);
    }

    /** The line that was read last, or refused. */
    public int line() {
        return lines.line();
    }

    /**
     * The next declaration, or null at the end.
     *
     * @throws Refusal if a line is not as the format has it
     */
    public @Nullable Declaration next() throws IOException {
        if (!begun) {
            begun = true;
            checkVersion(lines.next());
        }
        for (Fields line = lines.next(); line != null; line = lines.next()) {
            if (!terms.read(line)) {
                if (line.size() != 1) {
                    throw new Refusal("a line must define one name, level, expression or declaration");
                }
                return declaration(line, line.key(0));
            }
        }
        return null;
    }

    private static void checkVersion(@Nullable Fields first) {
        if (first == null || !first.has("meta")) {
            throw new Refusal(
                    "an export must begin with a `meta` line" + (first == null ? ", but this one is empty" : ""));
        }
        String version = first.object("meta").object("format").string("version");
        if (!version.equals(MAJOR_VERSION) && !version.startsWith(MAJOR_VERSION + ".")) {
            throw new Refusal(
                    "the export has the format version " + version + ", but only version 3 can be read", true);
        }
    }

    private Declaration declaration(Fields line, String kind) {
        return switch (kind) {
            case "axiom", "def", "thm", "opaque", "quot" -> single(line.object(kind), kind);
            case "inductive" -> block(line.object(kind));
            default -> throw new Refusal("`" + kind + "` is no kind of declaration");
        };
    }

    private Declaration single(Fields fields, String kind) {
        Constant.Signature signature = signature(fields);
        Constant constant =
                switch (kind) {
                    case "axiom" -> new Constant.Axiom(signature);
                    case "def" -> new Constant.Definition(signature, expression(fields, "value"), height(fields));
                    case "thm" -> new Constant.Theorem(signature, expression(fields, "value"));
                    case "opaque" -> new Constant.Opaque(signature, expression(fields, "value"));
                    default -> new Quotient(signature, quotientKind(fields.string("kind")));
                };
        boolean safe =
                switch (kind) {
                    case "axiom", "opaque" -> !fields.flag("isUnsafe");
                    case "def" -> isSafe(fields.string("safety"));
                    default -> true;
                };
        return new Declaration(line(), List.of(constant), safe);
    }

    private Constant.Signature signature(Fields fields) {
        Name name = fields.one("name", terms.names);
        if (name == Name.ANONYMOUS) {
            throw new Refusal("a declaration needs a name");
        }
        return new Constant.Signature(name, fields.all("levelParams", terms.names), expression(fields, "type"));
    }

    private Expr expression(Fields fields, String key) {
        return fields.one(key, terms.expressions);
    }

    private int height(Fields definition) {
        Object hints = definition.get("hints");
        if (hints instanceof Fields regular) {
            return 1 + (int) Math.min(regular.number("regular"), ABBREVIATION_HEIGHT - 2);
        } else if (hints.equals("abbrev")) {
            return ABBREVIATION_HEIGHT + abbreviations++;
        } else if (hints.equals("opaque")) {
            return 0;
        }
        throw new Refusal("`hints` must hold \"opaque\", \"abbrev\" or a regular height");
    }

    private static boolean isSafe(String safety) {
        return switch (safety) {
            case "safe" -> true;
            case "unsafe", "partial" -> false;
            default -> throw new Refusal("`safety` must hold \"safe\", \"unsafe\" or \"partial\"");
        };
    }

    private static Quotient.Kind quotientKind(String kind) {
        return switch (kind) {
            case "type" -> Quotient.Kind.TYPE;
            case "ctor" -> Quotient.Kind.CONSTRUCTOR;
            case "lift" -> Quotient.Kind.LIFT;
            case "ind" -> Quotient.Kind.INDUCTION;
            default -> throw new Refusal("`kind` must hold \"type\", \"ctor\", \"lift\" or \"ind\"");
        };
    }

    private Declaration block(Fields block) {
        List<Fields> types = block.objects("types");
        if (types.isEmpty()) {
            throw new Refusal("a block must declare at least one type");
        }
        boolean unsafe = types.get(0).flag("isUnsafe");
        List<Constant> constants = new ArrayList<>();
        for (String key : List.of("types", "ctors", "recs")) {
            for (Fields member : block.objects(key)) {
                if (member.flag("isUnsafe") != unsafe) {
                    throw new Refusal("only a part of the block is unsafe");
                }
                constants.add(
                        switch (key) {
                            case "types" -> inductive(member);
                            case "ctors" -> constructor(member);
                            default -> recursor(member);
                        });
            }
        }
        return new Declaration(line(), List.copyOf(constants), !unsafe);
    }

    private Constant inductive(Fields type) {
        return new Constant.Inductive(
                signature(type),
                type.all("all", terms.names),
                type.count("numParams"),
                type.count("numIndices"),
                type.all("ctors", terms.names),
                type.count("numNested"),
                type.flag("isRec"),
                type.flag("isReflexive"));
    }

    private Constant constructor(Fields constructor) {
        return new Constant.Constructor(
                signature(constructor),
                constructor.one("induct", terms.names),
                constructor.count("cidx"),
                constructor.count("numParams"),
                constructor.count("numFields"));
    }

    private Constant recursor(Fields recursor) {
        List<Recursor.Rule> rules = new ArrayList<>();
        for (Fields rule : recursor.objects("rules")) {
            rules.add(new Recursor.Rule(rule.one("ctor", terms.names), rule.count("nfields"), expression(rule, "rhs")));
        }
        return new Recursor(
                signature(recursor),
                recursor.all("all", terms.names),
                recursor.count("numParams"),
                recursor.count("numMotives"),
                recursor.count("numMinors"),
                recursor.count("numIndices"),
                List.copyOf(rules),
                recursor.flag("k"));
    }
}
