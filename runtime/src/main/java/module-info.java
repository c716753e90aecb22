/** The Java API of jnbe, and all that compiled rule sets need to run. */
@SuppressWarnings("module") // The compiler is built after this module.
module dev.jnbe {
    requires static org.jspecify;

    exports dev.jnbe;

    // For generated code only.
    exports dev.jnbe.runtime.support;
    exports dev.jnbe.runtime.value;
    exports dev.jnbe.runtime.call to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.constant to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.link to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.loading to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.control to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.domain to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.eval to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.graph to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.interpreter to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.workspace to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.jar to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.spi to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.term to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.text to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.trace to
            dev.jnbe.compiler;
    exports dev.jnbe.runtime.types to
            dev.jnbe.compiler;

    uses dev.jnbe.runtime.spi.Toolchain;
}
