#!/usr/bin/env bash
# Installs the Python package in each way that a user can, and checks it with pytest, Ruff and mypy.
# The libraries come from conda-forge, unless PYTHON names an interpreter that has them all.
source "$(dirname "$0")/common.sh"
unset CNOMA CNOMA_PYTHON PYTHONPATH
export PYTHONPYCACHEPREFIX=$scratch/bytecode PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_NO_INDEX=1

if [[ -z ${PYTHON-} ]]; then
  step "Installing Python and the libraries"
  command -v micromamba > /dev/null || fail "install micromamba, or set PYTHON"
  micromamba create -y -q --no-pyc -p "$scratch/conda" -c conda-forge python=3.12 pip setuptools gymnasium \
    'stable-baselines3>=2.7' 'pytorch=*=cpu*' pandas pandas-stubs pytest ruff mypy
  PYTHON=$scratch/conda/bin/python
fi

# install NAME SOURCE: puts the package into a virtual environment of its own.
install() {
  "$PYTHON" -m venv --system-site-packages --without-pip "$1"
  "$1/bin/python" -m pip install -q --no-build-isolation "$2"
}

step "Maven makes the wheel"
(cd "$root" && mvn -B -ntp -q -Dquick -Dmaven.test.skip -Dmaven.javadoc.skip "-Dbuild.folder=$scratch/build" package)
install wheel build/cnoma-*.whl
python=$scratch/wheel/bin/python
version=$("$python" -c 'from importlib.metadata import version; print(version("cnoma"))')
[[ $(wheel/bin/cnoma --version) == "cnoma $version" ]] || fail "pyproject.toml and pom.xml differ in version"

step "Ruff and mypy"
settings=$root/src/python/pyproject.toml
checked=("$root/src/python/tests" "$root/examples/python" "$root/src/bench/python/stepping.py")
wheel/bin/cnoma new-scheduler plain.py > /dev/null
wheel/bin/cnoma new-scheduler weights --policy > /dev/null
checked+=(plain.py weights.py)
"$python" -m ruff format --no-cache --config "$settings" --check "$root/src/python/cnoma" "${checked[@]}"
"$python" -m ruff check --no-cache --config "$settings" "$root/src/python/cnoma" "${checked[@]}"
"$python" -m mypy --config-file "$settings" -p cnoma
"$python" -m mypy --config-file "$settings" "${checked[@]}"

step "The tests pass on the installed wheel"
# The tests start many JVMs, none of which lives long enough to repay the optimising compiler.
JAVA_OPTS=-XX:TieredStopAtLevel=1 "$python" -m pytest -q -p no:cacheprovider "$root/src/python/tests"

steps='import cnoma, gymnasium, sys
env = gymnasium.make("cnoma/Cell-v0", scenario=sys.argv[1])
env.reset(seed=1)
assert env.step(env.action_space.sample())[1] > 0'
example=$root/examples/paper-cell.yaml

step "The wheel needs nothing on the path but Java"
mkdir only-java
ln -s "$(command -v java)" only-java/java
quietly env "PATH=$scratch/only-java" "$python" -c "$steps" "$example"

step "Installed from the last commit's source, it finds a launcher or says how to get one"
install source "git+file://$root#subdirectory=src/python"
expect 1 'Set CNOMA' env "PATH=$scratch/only-java" source/bin/python -c "$steps" "$example"
unzip -q build/cnoma-*-bin.zip
launchers=$scratch/cnoma-$version/bin
quietly env "CNOMA=$launchers/cnoma" source/bin/python -c "$steps" "$example"
quietly env "PATH=$launchers:$PATH" source/bin/python -c "$steps" "$example"
