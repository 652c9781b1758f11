#!/usr/bin/env bash
# Records the counts of the real libraries that CI does not run, for the tests to replay.
# It needs ../install.sh to have run, micromamba, root, about 4 GB of disk, and heapworst on the path.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$here/../../target/recorded"
cd "$here/../../target/recorded"

from_conda() {
    [ -d "$1" ] || micromamba create --quiet --yes --prefix "$PWD/$1" --channel conda-forge "${@:2}"
}
from_conda dotnet dotnet-sdk=10.0
from_conda java openjdk=25
from_conda llvm libcxx-devel=22.1
from_conda clang clangxx=23
# These three programs are wanted only for their copies of Guava, Scala and Lucene.
from_conda maven --no-deps maven=3.9.16
from_conda spark --no-deps pyspark=4.1.2
from_conda search --no-deps opensearch=3.5.0
apt-get install -y -qq --no-install-recommends libfastutil-java >/dev/null
python3 -m venv venv
venv/bin/pip install --quiet --disable-pip-version-check heapdict==1.0.1 ziglang==0.17.1
npm install --silent --prefix . fastpriorityqueue@0.8 heap@0.2 heap-js@2.7 mnemonist@0.40 scheduler@0.28

mkdir -p jars
find maven -name 'guava-*.jar' -exec cp {} jars \;
find spark -name 'scala-library-*.jar' -exec cp {} jars \;
find search -name 'lucene-core-*.jar' -exec cp {} jars \;
cp /usr/share/java/fastutil.jar jars
java/bin/javac -Xlint:all,-path,-classfile -Werror -cp 'jars/*' -d . "$here/../ways/Ways.java" "$here/OtherWays.java"

clang/bin/clang++ -O2 -Wall -Wextra -Werror -fno-exceptions -nostdinc++ -isystem llvm/include/c++/v1 \
    -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_NONE '-D_LIBCPP_VERBOSE_ABORT(...)=__builtin_abort()' \
    "$here/../ways/ways.cpp" -o ways-libc++22
cargo build --quiet --locked --release --all-features --manifest-path "$here/../rust/Cargo.toml" --target-dir cargo
venv/bin/python -m ziglang fmt --check "$here/ways.zig"
venv/bin/python -m ziglang build-exe -lc -OReleaseSafe "$here/ways.zig" -femit-bin=ways-zig

mkdir -p csharp
cp "$here/Ways.cs" "$here/Ways.csproj" csharp
DOTNET_CLI_TELEMETRY_OPTOUT=1 micromamba run --prefix "$PWD/dotnet" \
    dotnet build csharp --verbosity quiet --disable-build-servers --source "$PWD/csharp" --output csharp/out

PYTHONPATH="$here/.." NODE_PATH="$PWD/node_modules" python3 "$here/record.py"
