/** The checker for Dedukti's {@code .dk} files. */
package dev.jnbe.dedukti;
