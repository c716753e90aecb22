# The part that the Unix launchers share. They set $lib to the absolute path of the jars and of jvm.options.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Java decodes arguments and file names by the locale, and falls back to ASCII if that is not installed.
LC_ALL=C.UTF-8
export LC_ALL

# The JVM loads classes from its boot class path by itself, without running the class loaders' cold Java code.
find_jars() {
    boot_path=-Xbootclasspath/a
    for jar in "$lib"/*.jar; do
        boot_path=$boot_path:$jar
    done
}

# The JVM refuses two collectors. Options come from many places, files among them, so in doubt it is asked.
# The tiny heap ends it straight after that choice.
choose_collector() {
    collector=
    case "${JNBE_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
        *Use*GC* | *AggressiveHeap* | *@* | *Flags=* | *OptionsFile=*)
            case $("$java" "@$lib/jvm.options" ${JNBE_OPTS-} -Xmx1k -version 2>&1 </dev/null) in
                *"Multiple garbage collectors"*) collector=-XX:-UseSerialGC ;;
            esac
            ;;
    esac
}

# These two variables come before the command line, where jvm.options would override their share of the memory.
keep_heap_share() {
    heap_share=
    case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
        *MaxRAMPercentage* | *@* | *Flags=* | *OptionsFile=*)
            heap_share=$("$java" -XX:+PrintVMOptions -Xmx1k -version 2>&1 </dev/null |
                sed -n "s/^VM option '\(MaxRAMPercentage=.*\)'$/-XX:\1/p")
            ;;
    esac
}

# A JVM that cannot start exits with 1, as a failed assertion does. So where it has options or limits beyond the usual
# ones, it is tried first. The arguments are those of the real start. A debugger would be waited for twice.
try_java() {
    given=${JNBE_OPTS-}${JAVA_TOOL_OPTIONS-}${JDK_JAVA_OPTIONS-}${_JAVA_OPTIONS-}$reservations
    case $given in
        '' | *-agentlib:jdwp* | *-Xrunjdwp*) return ;;
    esac
    complaint=$("$java" --dry-run "$@" 2>&1 </dev/null) && return
    printf '%s\n' "jnbe: error: Java cannot start; check JNBE_OPTS, Java's own option variables and \`ulimit -v\`" \
        "$complaint" >&2
    exit 2
}

# Under `ulimit -v` the JVM keeps its heap to half, but would reserve gigabytes for classes, code and malloc.
fit_address_space() {
    reservations=
    kilobytes=$(ulimit -v 2>/dev/null)
    if [ "${kilobytes:-unlimited}" != unlimited ] && [ "$kilobytes" -lt 16000000 ]; then
        reservations="-XX:CompressedClassSpaceSize=$((kilobytes / 16))k"
        if [ "$kilobytes" -lt 4000000 ]; then
            reservations="$reservations -XX:ReservedCodeCacheSize=$((kilobytes / 16))k"
        fi
        export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"
    fi
}

# Replaces the shell with jnbe. The first argument is a JVM option or empty; the others are for jnbe.
start() {
    extra=$1
    shift
    if ! command -v "$java" >/dev/null; then
        echo "jnbe: error: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
        exit 2
    fi
    terminal=false
    if [ -t 2 ]; then
        terminal=true
        [ "${TERM:-dumb}" != dumb ] || terminal=dumb
    fi
    # The JVM's signal handlers wait for a collection to end, which takes seconds on a full heap. But the prompt has a
    # terminal to restore, and process 1 gets no signal that it does not handle.
    signals="-Xrs -XX:+DisableAttachMechanism"
    if [ $$ = 1 ] || { [ "${1-}" = repl ] && [ -t 0 ]; }; then
        signals=
    fi
    # Later releases warn of JLine's native code, and some offer a console where there is no terminal.
    prompt_options=
    home=
    if [ "${1-}" = repl ]; then
        prompt_options="--enable-native-access=ALL-UNNAMED -Djdk.console=java.base"
        home=${HOME:+-Duser.home=$HOME}
    fi
    find_jars
    set -f
    choose_collector
    keep_heap_share
    fit_address_space
    set -- "@$lib/jvm.options" ${extra:+"$extra"} $collector $heap_share $reservations $signals $prompt_options \
        ${home:+"$home"} -Djnbe.terminal=$terminal ${JNBE_OPTS-} \
        "$boot_path" -cp "$lib/jnbe-cli.jar" dev.jnbe.cli.Main "$@"
    try_java "$@"
    exec "$java" "$@"
}

# Writes the class archive $1, and its lists and its log beside it. It fails, and leaves no archive, if anything is amiss.
archive_classes() (
    unset JNBE_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    find_jars
    fit_address_space
    # Java 17 breaks archived boot classes that have the class file format of Java 5, so they and their heirs stay out.
    old='org.objectweb.|picocli.'
    # A run cannot mix kinds of file. Later releases number the classes of each list, and the numbers would clash.
    (start "-XX:DumpLoadedClassList=$1.loaded" run --time --timeout 60 --jobs 2 "$lib/training.lam" "$lib/training.rec") &&
        (start "-XX:DumpLoadedClassList=$1.dk" run --time "$lib/training.dk") &&
        (start "-XX:DumpLoadedClassList=$1.lean" run --time "$lib/training.ndjson") &&
        sed 's/ id: [0-9]*$//' "$1.loaded" "$1.dk" "$1.lean" | grep -Ev "$old"'|dev/jnbe/.*/ClassFile( |$)' >"$1.list" &&
        "$java" -Xshare:dump -Xmx128m $reservations -Xlog:cds+class=debug "-XX:SharedClassListFile=$1.list" \
            "-XX:SharedArchiveFile=$1" "$boot_path" -cp "$lib/jnbe-cli.jar" >"$1.log" &&
        ! grep -E "cds,class.* ($old)" "$1.log" && exit
    rm -f "$1"
    exit 1
)
