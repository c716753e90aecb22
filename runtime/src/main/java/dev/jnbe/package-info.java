/**
 * The public API of jnbe. {@link dev.jnbe.JnbeCompiler} makes a {@link dev.jnbe.Program}, or one is loaded from a jar;
 * its {@link dev.jnbe.Evaluator} normalises and compares {@link dev.jnbe.Term}s. A type checker keeps its values
 * in a {@link dev.jnbe.Workspace}.
 *
 * <p>No method takes or returns null. The library never prints and never exits. No other package is for users.
 * Later releases only add to this one, which includes adding constants to its enums.
 */
package dev.jnbe;
