package dev.jnbe.runtime.types;

import dev.jnbe.runtime.domain.Linkage;
import dev.jnbe.runtime.eval.Engine;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.TypeExpr;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The typed questions about terms, on one program and inside a run. A type error is a {@link Refusal}. */
@SuppressWarnings("DoNotCallSuggester")
public final class Typing {
    public Typing(Linkage linkage, Engine engine) {}

    public TypeExpr infer(Flat term) {
        throw new Refusal(Place.NOWHERE, "types are not supported yet");
    }

    /** The βη-long normal form at this type, or else at the inferred one. */
    public Flat longForm(Flat term, @Nullable TypeExpr type, long maxSize) {
        throw new Refusal(Place.NOWHERE, "types are not supported yet");
    }

    public boolean convertible(Flat left, Flat right, TypeExpr type) {
        throw new Refusal(Place.NOWHERE, "types are not supported yet");
    }
}
