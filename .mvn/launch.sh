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

# is_fresh MODULE: its last build finished after every change to it and to the connector.
is_fresh() {
  local mark=$root/$1/target/class-path.txt input libraries library
  [[ -f $mark && -f $sheaf_jar ]] || return 1
  for input in "$sheaf_jar" "$root/pom.xml" "$root"/{connector,"$1"}/{pom.xml,src/main}; do
    [[ ! -e $input || -z $(find "$input" -newer "$mark") ]] || return 1
  done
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
