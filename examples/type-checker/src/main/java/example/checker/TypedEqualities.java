package example.checker;

import dev.jnbe.Equalities;
import dev.jnbe.Head;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The equalities that only types can tell: all proofs of a {@code Squash} are equal, and a pair is its two fields. */
final class TypedEqualities implements Equalities<Tag> {
    private final Workspace<Tag> workspace;
    private final Map<String, Value> primitives;
    private final Map<Value, Value> typesOfGlobals;

    TypedEqualities(Workspace<Tag> workspace, Map<String, Value> primitives, Map<Value, Value> typesOfGlobals) {
        this.workspace = workspace;
        this.primitives = primitives;
        this.typesOfGlobals = typesOfGlobals;
    }

    @Override
    public Optional<Boolean> decide(Value left, Value right, Tag type) {
        return as("Squash", type).map(proposition -> true);
    }

    /** Without a pair on one side, comparing the fields would only come back to the same two values. */
    @Override
    public boolean reconcile(Value left, Value right, Tag type) {
        boolean hasPair =
                Stream.of(left, right).anyMatch(side -> workspace.head(side).is(primitives.get("pair")));
        return hasPair
                && as("Sigma", type)
                        .filter(sigma -> haveEqualFields(left, right, sigma))
                        .isPresent();
    }

    private boolean haveEqualFields(Value left, Value right, Head sigma) {
        Value first = field("first", sigma, left);
        Tag firstType = Tag.of("first", sigma.argument(0));
        Tag secondType = Tag.of("second", workspace.apply(sigma.argument(1), first));
        return workspace.convertibleAt(first, field("first", sigma, right), firstType)
                && workspace.convertibleAt(field("second", sigma, left), field("second", sigma, right), secondType);
    }

    private Value field(String name, Head sigma, Value record) {
        return workspace.apply(primitives.get(name), sigma.argument(0), sigma.argument(1), record);
    }

    @Override
    public Tag unknown() {
        return Tag.UNKNOWN;
    }

    @Override
    public Tag ofArgument(Tag whole, Head application, int index) {
        Tag function = workspace
                .tag(application.value())
                .orElseGet(() -> Tag.lazy(() -> Optional.ofNullable(typesOfGlobals.get(application.value()))));
        for (int i = 0; i < index; i++) {
            function = ofBody(function, application.argument(i));
        }
        return ofParameter(function);
    }

    @Override
    public Tag ofParameter(Tag function) {
        return Tag.lazy(() -> as("Pi", function).map(pi -> pi.argument(0)));
    }

    @Override
    public Tag ofBody(Tag function, Value parameter) {
        return Tag.lazy(() -> as("Pi", function).map(pi -> workspace.apply(pi.argument(1), parameter)));
    }

    /** The type with its arguments, if it is known and has this head. */
    private Optional<Head> as(String former, Tag tag) {
        return tag.type().get().map(workspace::head).filter(head -> head.is(primitives.get(former)));
    }
}
