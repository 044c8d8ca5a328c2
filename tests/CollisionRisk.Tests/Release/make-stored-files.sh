#!/usr/bin/env bash
# Makes one small file of each stored format in Stored/VERSION. Run it once for each release, and never change an older folder.
# Usage: make-stored-files.sh PATH_TO_COLLISION_RISK
set -euo pipefail
tool=$(realpath "$1")
root=$(cd "$(dirname "$0")/../../.." && pwd)
stored="$root/tests/CollisionRisk.Tests/Release/Stored/$("$tool" --version)"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$(dirname "$stored")"
mkdir "$stored"
cd "$work"

make() {
  "$tool" "$@" --no-report --quiet
}

# Formats that people write.
cp "$root"/tests/CollisionRisk.BrowserTests/Inputs/{canal,grid,rules}.yaml "$root"/scenarios/seine/{waterway.yaml,gates.csv} .
cp "$root/scenarios/causation/chen-execution.yaml" network.yaml
cp "$root/scenarios/causation/chen-ships.yaml" ship-models.yaml
cp ./*.yaml gates.csv "$stored"

# Formats that the tool writes.
examples=scenarios/examples
cp "$root/$examples/ais/generated-receiver.log" receiver.log
cp "$root/$examples/ais/generated-seine.csv" .
cp -r "$root/$examples/predict" "$root/$examples/elicit" .
make run canal.yaml --out "$stored/results"
make sweep grid.yaml --out sweep
make calibrate canal.yaml --out calibrate
make ais import receiver.log --timezone Europe/Istanbul --out "$stored/track-store"
make ais fit generated-seine.csv --waterway waterway.yaml --out fit
make ais conflicts generated-seine.csv --waterway waterway.yaml --out conflicts
make elicit fit elicit/generated-answers.csv --out elicited
make predict fit predict/generated-conflicts --features predict/generated-features.csv --out logit
make predict probit predict/generated-survey.csv --out probit
cp -r sweep/saved-runs calibrate/calibration.yaml elicited/regressions.yaml logit/logit.yaml probit/probit.csv "$stored"
cp fit/scenario.yaml "$stored/fitted-scenario.yaml"
mkdir "$stored/conflicts"
cp conflicts/summary.json conflicts/conflict-areas.parquet "$stored/conflicts"
