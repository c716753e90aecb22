package dev.jnbe.runtime.link;

import java.util.List;

/**
 * What tells a unit from another.
 *
 * @param name the last part of its classes' package; units of one name are made from the same sources
 * @param files the names of its source files, without directories, for messages
 * @param digests a hash of the text of each
 * @param operators the name of the unit whose rules on the operators it was compiled with, or nothing
 */
public record Identity(String name, List<String> files, List<String> digests, String operators) {
    public static Identity anonymous(String name) {
        return new Identity(name, List.of(), List.of(), "");
    }
}
