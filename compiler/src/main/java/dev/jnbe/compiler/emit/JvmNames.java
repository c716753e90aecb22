package dev.jnbe.compiler.emit;

import dev.jnbe.runtime.link.Prelude;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Entries;

/**
 * What classes and methods are called. Numbers keep them apart, also where case is ignored; the source's names are
 * there for profilers. Other jars rely on the names of constructors and of entries.
 */
final class JvmNames {
    private static final int MAX_CLASS_STEM = 40;
    private static final int MAX_METHOD_STEM = 200;

    private JvmNames() {}

    static String qualified(Unit unit, String simpleName) {
        return "jnbe/" + unit.identity().name() + "/" + simpleName;
    }

    static String simpleClass(String kind, int number, String sourceName) {
        StringBuilder name = new StringBuilder(kind).append(number).append('_');
        for (int i = 0; i < Math.min(sourceName.length(), MAX_CLASS_STEM); i++) {
            char letter = sourceName.charAt(i);
            name.append(letter < 128 && Character.isLetterOrDigit(letter) ? letter : '_');
        }
        return name.toString();
    }

    static String simpleConstructor(Symbol constructor) {
        return simpleClass("Data", constructor.index(), constructor.name());
    }

    /** The index of the constructor whose class has this simple name, or -1. */
    static int constructorIndex(String simpleName) {
        return simpleName.startsWith("Data")
                ? Integer.parseInt(simpleName, "Data".length(), simpleName.indexOf('_'), 10)
                : -1;
    }

    static String constructor(Symbol constructor) {
        return constructor.unit() == Prelude.UNIT
                ? Jvm.VALUES + constructor.name()
                : qualified(constructor.unit(), simpleConstructor(constructor));
    }

    /** How many fields its class has. */
    static int fields(Symbol constructor) {
        return constructor.heading().isWide() ? 1 : constructor.arity();
    }

    static String entries(Symbol function) {
        return qualified(function.unit(), Entries.className(function.index()));
    }

    static String entry(Symbol function) {
        return "entry" + function.index();
    }

    /** What the methods of a definition start with. Messages show it, up to any {@code $}. */
    static String methodStem(String sourceName) {
        Operator operator = Operator.spelled(sourceName);
        if (operator != null) {
            return "$" + operator.name();
        }
        boolean cut = sourceName.codePointCount(0, sourceName.length()) > MAX_METHOD_STEM;
        String stem = cut ? sourceName.substring(0, sourceName.offsetByCodePoints(0, MAX_METHOD_STEM)) : sourceName;
        return stem.replace('.', '_')
                .replace(';', '_')
                .replace('[', '_')
                .replace('/', '_')
                .replace('<', '_')
                .replace('>', '_');
    }
}
