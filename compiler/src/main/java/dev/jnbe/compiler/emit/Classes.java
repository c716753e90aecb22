package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.value.Entries;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The classes of a unit. Each is made when it is asked for, since most of a large program never runs. */
public final class Classes {
    /** A closure's class, or with {@link #THUNK} a thunk's. */
    private record Carrier(Function function, int captured) {}

    private static final int THUNK = -1;

    final Unit unit;
    final Layout layout;
    private final Map<Symbol, Function> declared = new HashMap<>();
    private final Map<String, Symbol> constructors = new LinkedHashMap<>();
    private final Map<String, Carrier> carriers = new HashMap<>();
    private final List<String> carrierNames = new ArrayList<>();
    private final Map<Function, Integer> externals = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    /** The functions are all those of the unit, after the last pass. */
    public Classes(Unit unit, List<Function> functions) {
        this(unit, new Layout(unit, functions));
    }

    private Classes(Unit unit, Layout layout) {
        this.unit = unit;
        this.layout = layout;
        for (Function function : layout.methods.keySet()) {
            if (function.symbol != null) {
                declared.put(function.symbol, function);
            }
        }
        for (Symbol symbol : unit.symbols()) {
            if (symbol.heading().isConstructor()) {
                constructors.put(JvmNames.simpleConstructor(symbol), symbol);
            }
        }
    }

    /** The simple name of a constructor's class. */
    public static String nameOf(Symbol constructor) {
        return JvmNames.simpleConstructor(constructor);
    }

    /** The class of this simple name if it is a constructor's, which needs nothing else compiled; otherwise null. */
    public static byte @Nullable [] constructor(Unit unit, String name) {
        int index = JvmNames.constructorIndex(name);
        return index < 0 ? null : DataClass.write(unit.symbols().get(index));
    }

    /** A function as a value. */
    public Value closureOf(Function function) {
        String name;
        synchronized (this) {
            name = closure(function, 0);
        }
        return unit.instance(name.substring(name.lastIndexOf('/') + 1));
    }

    /** The same classes, none of them made yet. */
    public Classes afresh() {
        return new Classes(unit, layout);
    }

    /** The class of this simple name, or null if there is none. */
    public synchronized byte @Nullable [] generate(String name) {
        String qualified = JvmNames.qualified(unit, name);
        List<Function> functions = layout.classes.get(name);
        Symbol constructor = constructors.get(name);
        Carrier carrier = carriers.get(name);
        if (functions != null) {
            return CodeClass.write(qualified, functions, this);
        } else if (constructor != null) {
            return DataClass.write(constructor);
        } else if (carrier != null) {
            return carrier.captured() == THUNK
                    ? ThunkClass.write(qualified, carrier.function(), layout)
                    : ClosureClass.write(qualified, carrier.function(), carrier.captured(), this);
        }
        String prefix = Entries.className(0).replace("0", "");
        return name.startsWith(prefix)
                ? EntriesClass.write(Integer.parseInt(name.substring(prefix.length())) * Entries.GROUP, this)
                : null;
    }

    /** Every class, by simple name, in a fixed order. */
    public synchronized Map<String, byte[]> generateAll() {
        List<String> names = Nodes.concat(List.copyOf(layout.classes.keySet()), List.copyOf(constructors.keySet()));
        for (int index = 0; index < unit.symbols().size(); index += Entries.GROUP) {
            names.add(Entries.className(index));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < names.size() + carrierNames.size(); i++) {
            Run.poll();
            String name = i < names.size() ? names.get(i) : carrierNames.get(i - names.size());
            files.put(name, requireNonNull(generate(name)));
        }
        return files;
    }

    public synchronized Link link(int index) {
        return links.get(index);
    }

    public synchronized List<Link> links() {
        return List.copyOf(links);
    }

    public Map<Function, String> methodNames() {
        Map<Function, String> names = new LinkedHashMap<>();
        for (Map.Entry<Function, Layout.Method> method : layout.methods.entrySet()) {
            names.put(method.getKey(), method.getValue().name());
        }
        return names;
    }

    int register(Link link) {
        links.add(link);
        return links.size() - 1;
    }

    @Nullable
    Function declared(Symbol symbol) {
        return declared.get(symbol);
    }

    String closure(Function function, int captured) {
        return carrier("Closure" + captured + "of", new Carrier(function, captured));
    }

    String thunk(Function function) {
        return carrier("Thunk", new Carrier(function, THUNK));
    }

    private String carrier(String kind, Carrier carrier) {
        Function function = carrier.function();
        if (function.role == Function.Role.EXTERNAL) {
            externals.putIfAbsent(function, layout.methods.size() + externals.size());
        }
        Integer external = externals.get(function);
        int number = external != null ? external : layout.of(function).number();
        String name = JvmNames.simpleClass(kind, number, function.origin.name());
        if (carriers.putIfAbsent(name, carrier) == null) {
            carrierNames.add(name);
        }
        return JvmNames.qualified(unit, name);
    }
}
