/** The text of exports: reading what {@code lean4export} writes, and printing expressions for people. */
package dev.jnbe.lean.export;
