# Keeps a distribution's class archive in the user's cache folder. Finding one that is there starts no process.

# Sets $archive, and makes it if need be. It fails if there is none to use, which only costs time.
find_archive() {
    case ${XDG_CACHE_HOME-} in
        /*) cache=$XDG_CACHE_HOME ;;
        *) cache=${HOME:+$HOME/.cache} ;;
    esac
    [ -n "$cache" ] && find_java && read -r fingerprint <"$lib/fingerprint" || return
    # An archive is for one place of the jars and one Java. The JVM would take a colon for a list of archives.
    folder=$cache/jnbe$lib$java_file
    case $folder in *:*) return 1 ;; esac
    archive=$folder/$fingerprint.jsa
    is_fit || { (make_archive) </dev/null >/dev/null 2>&1 && is_fit; }
}

find_java() {
    rest=${JAVA_HOME:+$JAVA_HOME/bin}
    rest=${rest:-${PATH-}}:
    while [ -n "$rest" ]; do
        java_file=${rest%%:*}/java
        rest=${rest#*:}
        if [ -f "$java_file" ] && [ -x "$java_file" ]; then
            case $java_file/ in
                */../*) return 1 ;;
                /*) return 0 ;;
            esac
            return 1
        fi
    done
    return 1
}

is_as_old() {
    [ -e "$1" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# An archive is code, so it must be the user's own. It has the date of its Java, and `jars` has that of the jars, which
# the JVM checks too.
is_fit() {
    [ -O "$archive" ] && [ -s "$archive" ] && is_as_old "$archive" "$java_file" &&
        is_as_old "$folder/jars" "$lib/jnbe-cli.jar"
}

# One run makes it while the others do without. A failure leaves the lock, so the next try is ten minutes later.
make_archive() {
    umask 077
    lock=$folder/lock
    mkdir -p "$folder" || return
    if [ -d "$lock" ] && [ -n "$(find "$lock" -prune -mmin +10)" ]; then
        rm -rf "$lock"
    fi
    mkdir "$lock" || return
    trap 'rm -rf "$lock"; exit 1' HUP INT TERM
    archive_classes "$lock/new" && touch -r "$java_file" "$lock/new" || return
    rm -f "$folder"/*.jsa
    mv -f "$lock/new" "$archive" && touch -r "$lib/jnbe-cli.jar" "$folder/jars" && rm -rf "$lock"
}
