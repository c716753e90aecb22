package dev.jnbe;

/** Serialisers that copy fields skip the transient ones, and a {@link Term} or {@link Program} has no others. */
final class EmptyCopy {
    private EmptyCopy() {}

    static IllegalStateException of(Class<?> type) {
        return new IllegalStateException("this " + type.getSimpleName() + " is empty: it was sent by a serialiser that"
                + " copies fields and ignores Java's serial form, as Kryo does by default; register " + type.getName()
                + " with com.esotericsoftware.kryo.serializers.JavaSerializer, or use Java serialisation");
    }
}
