/**
 * The typing of Lean's declarations: all that decides whether a proof is accepted. It reads and prints nothing, and leaves
 * evaluation and conversion to a {@link dev.jnbe.Workspace}. {@link dev.jnbe.lean.kernel.Kernel} is the way in.
 */
package dev.jnbe.lean.kernel;
