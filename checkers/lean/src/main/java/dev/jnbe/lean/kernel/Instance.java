package dev.jnbe.lean.kernel;

import dev.jnbe.Core;
import dev.jnbe.Value;
import dev.jnbe.lean.term.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constant at particular levels. Each is a global of its own, so evaluation never meets a level. */
final class Instance {
    final Constant constant;
    final List<Universe> levels;
    final Translation translation;

    /** What the constant evaluates to. A constructor's takes the fields alone, and is the same at all levels. */
    final Value value;

    final Core core;

    /** How many leading arguments {@link #value} does not take. */
    final int erased;

    private @Nullable Telescope type;

    /** The sort of an inductive type, once it has been asked for. */
    @Nullable
    Universe sort;

    Instance(Constant constant, List<Universe> levels, Translation translation, Value value) {
        this.constant = constant;
        this.levels = levels;
        this.translation = translation;
        this.value = value;
        core = Core.of(value);
        erased = constant instanceof Constant.Constructor constructor
                ? constructor.parameters()
                : isConstructor(constant) ? Quotients.PARAMETERS : 0;
    }

    static boolean isConstructor(Constant constant) {
        return constant instanceof Constant.Constructor
                || (constant instanceof Constant.Quotient quotient
                        && quotient.kind() == Constant.Quotient.Kind.CONSTRUCTOR);
    }

    Telescope type() {
        if (type == null) {
            type = new Telescope(constant.type(), translation);
        }
        return type;
    }
}
