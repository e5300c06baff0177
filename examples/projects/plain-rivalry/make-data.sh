#!/bin/sh
# Makes the synthetic periods in data/ again. No person gave them.
# Run it in this folder, with RIVALRY set if the command is not on the PATH.
set -eu
reports=$(mktemp)
trap 'rm -f "$reports"' EXIT
"${RIVALRY:-rivalry}" simulate --paradigm rivalry --model moreno-bote2007 --set sigma=0.65 \
  --duration 120s --trials 10 --seed 1 --reports "$reports" >/dev/null
# A period lasts from one report to the next in its trial.
awk -F, '
  NR == 1 { print "participant,trial,percept,duration_s" }
  NR > 1 && $2 == trial { printf "synthetic1,%d,%s,%.3f\n", $2, $5 == "suppression" ? "left" : "right", $4 - last }
  { trial = $2; last = $4 }
' "$reports" >data/periods.csv
