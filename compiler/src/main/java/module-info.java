/** The compiler of jnbe. It has no API of its own: its presence enables {@link dev.jnbe.JnbeCompiler}. */
module dev.jnbe.compiler {
    requires transitive dev.jnbe;
    requires org.objectweb.asm;
    requires org.objectweb.asm.util;
    requires static org.jspecify;

    provides dev.jnbe.runtime.spi.Toolchain with
            dev.jnbe.compiler.Pipeline;
}
