package dev.jnbe.compiler.tier;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.emit.Classes;
import dev.jnbe.runtime.link.Code;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.value.Value;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Functions that are compiled together while a program runs. They are a unit of their own that declares nothing, so they
 * can come from many units, and are freed when nothing calls them any more. Each class is made when it is first needed.
 */
final class Batch implements Code {
    private final Classes classes;

    Batch(List<Function> roots, Linkage linkage, Settings settings) {
        Unit unit = new Unit(Identity.anonymous("hot"), List.of(), this, linkage);
        this.classes = new Classes(unit, Passes.run(roots, settings.optimisations()));
    }

    /** One of the roots as a value. */
    Supplier<Value> entry(Function root) {
        return new Supplier<>() {
            private volatile @Nullable Value closure;

            @Override
            public Value get() {
                Value known = closure != null ? closure : classes.closureOf(root);
                closure = known;
                return known;
            }
        };
    }

    @Override
    public byte @Nullable [] classFile(String name) {
        return classes.generate(name);
    }

    @Override
    public Link link(int index) {
        return classes.link(index);
    }
}
