/** Between text and the kernel's terms, in both directions. */
package dev.jnbe.dedukti.syntax;
