package dev.jnbe.compiler;

import dev.jnbe.compiler.check.Checker;
import dev.jnbe.compiler.check.Explainer;
import dev.jnbe.compiler.jar.Disassembler;
import dev.jnbe.compiler.jar.JarWriter;
import dev.jnbe.compiler.jar.Listing;
import dev.jnbe.compiler.load.Loader;
import dev.jnbe.compiler.load.SourceFile;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Origins;
import dev.jnbe.compiler.resolve.Partition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.compiler.resolve.Resolver;
import dev.jnbe.compiler.slips.Misreadings;
import dev.jnbe.compiler.slips.Slips;
import dev.jnbe.compiler.syntax.Parser;
import dev.jnbe.compiler.tier.Settings;
import dev.jnbe.compiler.tier.SourceBatch;
import dev.jnbe.compiler.tier.SourceCode;
import dev.jnbe.compiler.tier.WorkspaceTiers;
import dev.jnbe.compiler.trace.Tracing;
import dev.jnbe.compiler.types.TypeChecker;
import dev.jnbe.runtime.jar.StoredUnit;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.spi.Compiled;
import dev.jnbe.runtime.spi.Options;
import dev.jnbe.runtime.spi.Question;
import dev.jnbe.runtime.spi.Text;
import dev.jnbe.runtime.spi.Toolchain;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Flattener;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Source;
import dev.jnbe.runtime.value.Value;
import dev.jnbe.runtime.workspace.Machine;
import dev.jnbe.runtime.workspace.Tiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The compiler as the public API sees it: text, syntax, resolved names, units. */
public final class Pipeline implements Toolchain {
    private final Settings settings;

    public Pipeline() {
        this(Settings.standard());
    }

    public Pipeline(Settings settings) {
        this.settings = settings;
    }

    @Override
    public Toolchain interpreting() {
        return new Pipeline(new Settings(settings.optimisations(), Integer.MAX_VALUE));
    }

    @Override
    public Compiled compile(List<Text> sources, List<Item> items, Options options, Linkage base) {
        Resolved program = Resolver.resolve(Loader.load(sources, items, options, base));
        Resolver.makeOpaque(program, options.opaque());
        Linkage linkage = link(program);
        List<Question> questions = new ArrayList<>();
        for (Resolved.Query query : program.queries()) {
            questions.add(question(query));
        }
        return new Compiled(linkage, questions, new Misreadings(program));
    }

    private Linkage link(Resolved program) {
        TypeChecker types = new TypeChecker(program);
        Linkage linkage = program.loaded().linkage();
        for (Partition.Part part : Partition.of(program)) {
            linkage = new SourceCode(part.identity(), part.definitions(), types.notes(part), linkage, settings, this)
                    .unit()
                    .linkage();
        }
        types.check(linkage);
        return linkage;
    }

    private static Question question(Resolved.Query query) {
        Question.Kind kind = Question.Kind.NORMALISE;
        Flat other = null;
        TypeExpr type = null;
        if (query.item() instanceof Item.Assert assertion) {
            kind = assertion.claim().equal() ? Question.Kind.ASSERT_EQUAL : Question.Kind.ASSERT_DIFFERENT;
            other = Flattener.flatten(assertion.claim().right());
        } else if (query.item() instanceof Item.Expand expansion) {
            kind = Question.Kind.LONG;
            type = expansion.type();
        }
        Item.Encoded encoded = query.item() instanceof Item.Encoded binary ? binary : null;
        SourceFile file = query.file();
        return new Question(
                kind,
                encoded != null
                        ? encoded.term()
                        : Flattener.flatten(query.item().queried().get(0)),
                other,
                type,
                file.isStrict(),
                file.usesEta(),
                file.isRec(),
                query.source(),
                query.item().place(),
                encoded != null ? encoded.rest() : null,
                new Slips(query));
    }

    @Override
    public int threshold() {
        return settings.threshold();
    }

    @Override
    public Value compile(Flat term, Map<String, Value> values, Linkage linkage, boolean strict) {
        return SourceBatch.evaluate(term, values, linkage, strict, settings);
    }

    @Override
    public Tiers tiersOf(Machine machine, Linkage linkage) {
        return new WorkspaceTiers(machine, linkage, settings);
    }

    @Override
    public List<Problem> check(List<Text> sources, Options options) {
        Options lazy = new Options(false, options.eta(), options.includes(), Set.of());
        Loader.Loaded loaded = Loader.load(sources, List.of(), lazy, Linkage.prelude(false));
        if (loaded.linkage().unitCount() == 1) {
            loaded = new Loader.Loaded(loaded.roots(), loaded.files(), Linkage.prelude(true));
        }
        Resolved program = Resolver.resolve(loaded);
        return Checker.warnings(program, link(program));
    }

    @Override
    public Flat parseTerm(String text, Linkage linkage, boolean guessConstructors) {
        Source source = new Source("term", text);
        Expr term = new Parser(source, Loader.keywordsDeclaredIn(linkage)).term();
        return Flattener.flatten(Resolver.resolveQuery(term, source, linkage, guessConstructors));
    }

    @Override
    public TypeExpr parseType(String text) {
        return new Parser(new Source("type", text), List.of()).type();
    }

    @Override
    public List<Problem> explain(Flat normalForm, Linkage linkage) {
        return Explainer.explain(normalForm, linkage, SourceCode::definitionOf);
    }

    @Override
    public List<Problem> declarations(Symbol symbol) {
        Definition definition = SourceCode.definitionOf(symbol);
        return definition == null ? List.of() : Origins.of(definition);
    }

    @Override
    public Linkage traced(Linkage linkage) {
        return Tracing.of(linkage);
    }

    @Override
    public byte[] jar(Linkage linkage, String name) {
        List<StoredUnit> units = new ArrayList<>();
        for (Unit unit : linkage.units()) {
            units.add(SourceCode.stored(unit));
        }
        return JarWriter.write(name, units);
    }

    @Override
    public String dump(Linkage linkage, boolean bytecode) {
        StringBuilder out = new StringBuilder();
        for (Unit unit : Listing.of(linkage)) {
            if (bytecode) {
                Disassembler.print(SourceCode.stored(unit).classes().values(), out);
            } else if (unit.code() instanceof SourceCode code) {
                code.printCore(out);
            } else if (!unit.symbols().isEmpty()) {
                out.append("-- ").append(String.join(", ", unit.identity().files()));
                out.append(" comes from a jar, which holds only bytecode\n");
            }
        }
        return out.toString();
    }
}
