# The part that the Unix launchers share. They set $lib to the directory of the jars and of jvm.options.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Java decodes arguments and file names by the locale, and falls back to ASCII if that is not installed.
LC_ALL=C.UTF-8
export LC_ALL

# Replaces the shell with jnbe. The first argument is a JVM option or empty; the others are for jnbe.
start() {
    extra=$1
    shift
    if ! command -v "$java" >/dev/null; then
        echo "jnbe: error: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
        exit 2
    fi
    terminal=false
    if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
        terminal=true
    fi
    # The JVM refuses two collectors.
    case "${JNBE_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
        *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) collector=-XX:-UseSerialGC ;;
        *) collector= ;;
    esac
    # Later releases warn of JLine's native code, and some offer a console where there is no terminal.
    prompt_options=
    if [ "${1-}" = repl ]; then
        prompt_options="--enable-native-access=ALL-UNNAMED -Djdk.console=java.base"
    fi
    set -f
    exec "$java" "@$lib/jvm.options" ${extra:+"$extra"} $collector $prompt_options -Djnbe.terminal=$terminal ${JNBE_OPTS-} \
        -cp "$lib/*" dev.jnbe.cli.Main "$@"
}
