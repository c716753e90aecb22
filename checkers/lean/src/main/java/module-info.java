/** The checker for exports of Lean 4. */
module dev.jnbe.lean {
    requires dev.jnbe;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports dev.jnbe.lean;
}
