package dev.jnbe.runtime.domain;

/** A stuck value without parts. Threads can share it. */
public interface Atom {}
