package dev.jnbe.compiler.tier;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.translate.Reach;
import dev.jnbe.compiler.translate.Translator;
import dev.jnbe.runtime.control.Detour;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Unflattener;
import dev.jnbe.runtime.value.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles a hot function or term of a program, with the functions around it. */
public final class SourceBatch implements Reach {
    private final Allowance allowance = new Allowance();
    private final Translator translator;
    private final Linkage linkage;
    private final Settings settings;

    private SourceBatch(Linkage linkage, Settings settings) {
        this.translator = new Translator(this, linkage);
        this.linkage = linkage;
        this.settings = settings;
    }

    /** The value of a closed term. */
    public static Value evaluate(
            Flat term, Map<String, Value> values, Linkage linkage, boolean strict, Settings settings) {
        Shape.checkAll(term, linkage.link(term));
        return Detour.take(new Supplier<Supplier<Value>>() {
                    @Override
                    public Supplier<Value> get() {
                        SourceBatch batch = new SourceBatch(linkage, settings);
                        Function root = batch.translator.term(Unflattener.unflatten(term), values, linkage, strict);
                        return batch.finish(List.of(root)).entry(root);
                    }
                })
                .get()
                .apply(Frame.EMPTY, 0);
    }

    /** Installs bytecode for the function. Those of its unit that have run come along, since some are its callers. */
    static void compile(SourceFunction hot, SourceCode code, Settings settings) {
        Detour.take(new Supplier<Batch>() {
            @Override
            public Batch get() {
                SourceBatch batch = new SourceBatch(hot.symbol.unit().linkage(), settings);
                Function root = batch.translator.add(hot.symbol, hot.definition);
                batch.translator.finish();
                for (SourceFunction other : code.takeRecentlyRun()) {
                    if (!batch.translator.has(other.symbol) && other.isWarm() && batch.admit(other.symbol) != null) {
                        batch.translator.add(other.symbol, other.definition);
                    }
                }
                if (root.arity() > 0) {
                    return batch.finish(List.of());
                }
                Function wrapper =
                        root.part(Function.Role.LOCAL, List.of(new Node.Var("_")), new Node.Call(root, List.of()));
                Batch compiled = batch.finish(List.of(wrapper));
                hot.install(compiled.entry(wrapper));
                return compiled;
            }
        });
    }

    private Batch finish(List<Function> others) {
        List<Function> declared = translator.finish();
        Batch batch = new Batch(Nodes.concat(declared, others), linkage, settings);
        for (Function function : declared) {
            if (function.arity() > 0 && requireNonNull(function.symbol).body() instanceof SourceFunction source) {
                source.install(batch.entry(function));
            }
        }
        return batch;
    }

    @Override
    public @Nullable Definition admit(Symbol function) {
        // Where nothing turns hot, a batch holds only the function that cannot be interpreted.
        return settings.threshold() != Integer.MAX_VALUE
                        && function.arity() > 0
                        && function.body() instanceof SourceFunction source
                        && allowance.admits(source.size(), source.isWarm())
                ? source.definition
                : null;
    }

    @Override
    public boolean hasEntry(Symbol function) {
        if (function.body() instanceof SourceFunction) {
            return false;
        } else if (function.unit().code() instanceof SourceCode counted) {
            counted.whole();
        }
        return true;
    }
}
