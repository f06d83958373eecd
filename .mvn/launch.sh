# Shared by examples/run and benchmarks/run, which set $root first. Written for bash 3.2, as on macOS.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
version=$(sed -n 's:^  <version>\(.*\)</version>.*:\1:p' "$root/pom.xml")
sheaf_jar=$root/connector/target/sheaf-$version.jar

fail() {
  echo "$1" >&2
  exit 1
}

# class_path MODULE: the libraries that the module's last build resolved.
class_path() {
  cat "$root/$1/target/class-path.txt"
}

# is_built_from FILE MODULE: the file was made after the last change to the module.
is_built_from() {
  local input
  [[ -f $1 ]] || return 1
  for input in "$root/pom.xml" "$root/$2/pom.xml" "$root/$2/src/main"; do
    [[ ! -e $input || -z $(find "$input" -newer "$1") ]] || return 1
  done
}

# is_fresh MODULE: the module and the connector are built, and their libraries are still there.
is_fresh() {
  local libraries library
  is_built_from "$root/$1/target/class-path.txt" "$1" || return 1
  is_built_from "$sheaf_jar" connector || return 1
  # An interrupted build can leave the jar without its relocated libraries.
  LC_ALL=C grep -q dev/sheaf/shaded/ "$sheaf_jar" || return 1
  IFS=: read -r -a libraries <<<"$(class_path "$1")"
  for library in "${libraries[@]}"; do
    [[ -f $library ]] || return 1
  done
}

# build MODULE...: builds the connector and these modules, unless they are all fresh.
build() {
  local module modules=connector stale=false log
  for module in "$@"; do
    modules=$modules,$module
    is_fresh "$module" || stale=true
  done
  $stale || return 0
  command -v mvn >/dev/null || fail "Building Sheaf needs Maven 3.8 or later, and mvn is not on the PATH."
  echo "Building Sheaf. The first build also downloads Spark, which can take a few minutes." >&2
  log=$(cd "$root" && mvn -B -q -Pbenchmarks -pl "$modules" -Dmaven.test.skip=true package 2>&1) ||
    fail "$log"
}

# launch ARGUMENT...: becomes a JVM that can embed Spark, on the loopback address, and prints UTF-8.
launch() {
  # In an ASCII locale Java could not open a file with any other letter in its name.
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968) export LC_ALL=C.UTF-8 ;;
  esac
  export SPARK_LOCAL_IP=127.0.0.1
  exec "$java" "@$root/.mvn/spark-jvm.args" -Dfile.encoding=UTF-8 \
    -D{,sun.}std{out,err}.encoding=UTF-8 "$@"
}

command -v "$java" >/dev/null || fail "Sheaf needs JDK 17, and $java was not found."
# The Hadoop in Spark 3.5 cannot tell the user's name on Java 23 and later.
java_release=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
((${java_release:-17} >= 17 && ${java_release:-17} < 23)) ||
  fail "This script embeds Spark 3.5, which needs JDK 17, and $java is another version. Point JAVA_HOME at a JDK 17."
