package dev.jnbe.lean.term;

import java.util.List;

/**
 * One constant, or the types, constructors and recursors of a mutual block, in that order.
 *
 * @param line where the export has it; later declarations have higher lines
 * @param safe false if it is unsafe or partial
 */
public record Declaration(int line, List<Constant> constants, boolean safe) {
    public Name name() {
        return constants.get(0).name();
    }

    public <C extends Constant> List<C> all(Class<C> kind) {
        return constants.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
