/** The checker for Dedukti's {@code .dk} files. */
module dev.jnbe.dedukti {
    requires transitive dev.jnbe;
    requires static org.jspecify;

    exports dev.jnbe.dedukti;
}
