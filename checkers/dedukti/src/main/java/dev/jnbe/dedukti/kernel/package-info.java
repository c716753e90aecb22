/**
 * The typing of terms and rules: all that decides whether a proof is accepted. It reads and prints nothing, and leaves
 * evaluation, matching and conversion to a {@link dev.jnbe.Workspace}. {@link dev.jnbe.dedukti.kernel.Signature} is the
 * way in.
 */
package dev.jnbe.dedukti.kernel;
