package dev.jnbe.compiler.load;

import dev.jnbe.runtime.term.Item;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes out of earlier files what a later one declares again, and lets them see the later one instead. */
final class Replacement {
    private final Set<String> values = new HashSet<>();
    private final Set<String> signatures = new HashSet<>();
    private final Set<String> types = new HashSet<>();

    private Replacement(SourceFile later) {
        for (Item item : later.items) {
            values.addAll(item.declared());
            if (item instanceof Item.Signature signature) {
                signatures.add(signature.name());
            } else if (item instanceof Item.Data data) {
                types.add(data.name());
            }
        }
    }

    static void apply(SourceFile later, List<SourceFile> earlier) {
        Replacement replacement = new Replacement(later);
        for (SourceFile file : earlier) {
            if (file != later && file.items.removeIf(replacement::replaces)) {
                // It is no longer the source that a jar may have been compiled from.
                file.digest = new Digest().add(file.digest).add(later.digest).hex();
                file.imports.add(later);
            }
        }
    }

    private boolean replaces(Item item) {
        if (item instanceof Item.Signature signature) {
            return signatures.contains(signature.name()) || values.contains(signature.name());
        }
        return (item instanceof Item.Data data && types.contains(data.name()))
                || !Collections.disjoint(values, item.declared());
    }
}
