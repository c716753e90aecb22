/** The checker for exports of Lean 4. {@link dev.jnbe.lean.Checker} is the way in. */
package dev.jnbe.lean;
