/**
 * Translates a workspace's hot terms and rules into the intermediate form. The way in is {@link
 * dev.jnbe.compiler.workspace.WorkspaceTranslator}. It uses the match compiler, and asks the workspace for the values of
 * closed terms.
 */
package dev.jnbe.compiler.workspace;
