package dev.jnbe.script;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A simple type. Scripts are typed so that their terms have normal forms, and so that equalities can depend on types. */
record Type(List<Type> parameters, String result) {
    static final Type DATA = new Type(List.of(), "Data");
    static final Type PROOF = new Type(List.of(), "Proof");
    static final Type RECORD = new Type(List.of(), "Record");
    static final Type UNARY = DATA.from(DATA);
    static final Type BINARY = DATA.from(DATA, DATA);

    Type from(Type... first) {
        return from(List.of(first));
    }

    Type from(List<Type> first) {
        return new Type(Stream.concat(first.stream(), parameters.stream()).toList(), result);
    }

    int arity() {
        return parameters.size();
    }

    /** A variable whose type has not been kept passes for data, and takes data. */
    Type parameter(int index) {
        return index < arity() ? parameters.get(index) : DATA;
    }

    Type after(int arguments) {
        return new Type(parameters.subList(Math.min(arguments, arity()), arity()), result);
    }

    boolean canGive(Type wanted) {
        return arity() >= wanted.arity() && after(arity() - wanted.arity()).equals(wanted);
    }

    @Override
    public String toString() {
        return parameters.stream()
                        .map(type -> (type.arity() > 0 ? "(" + type + ")" : type) + " -> ")
                        .collect(Collectors.joining())
                + result;
    }
}
