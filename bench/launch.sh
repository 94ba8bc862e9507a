# Shared by run and faults: compiles this module when it is out of date, then becomes the given main class.
launch() {
    root=$(cd "$(dirname "$(readlink -f "$0")")/.." && pwd)
    classpath="$root/bench/target/classpath"
    if [ ! -f "$classpath" ] || [ -n "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$classpath" -print -quit)" ]; then
        echo "bench: compiling" >&2
        (cd "$root" && mvn -B -q -Dquick -Plaunch -pl bench -am compile) >&2 </dev/null
        touch "$classpath"
    fi
    exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dcasmail.root="$root" -cp "$root/bench/target/classes:$(cat "$classpath")" "$@"
}
