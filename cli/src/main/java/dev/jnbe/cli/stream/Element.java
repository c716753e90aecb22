package dev.jnbe.cli.stream;

/** What the lists of a filter hold. */
public enum Element {
    /** A list of eight bits, the highest first. */
    BYTE,
    /** The lowest bit of an input byte, or the character {@code 0} or {@code 1} of the output. */
    BIT
}
