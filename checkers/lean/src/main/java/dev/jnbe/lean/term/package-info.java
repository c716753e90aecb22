/** Lean's names, levels, expressions and declarations, as an export states them. They are immutable, so jobs share them. */
package dev.jnbe.lean.term;
