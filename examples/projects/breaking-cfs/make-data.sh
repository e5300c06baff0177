#!/bin/sh
# Makes the synthetic trials in data/ again. No person gave them.
# Run it in this folder, with RIVALRY set if the command is not on the PATH.
set -eu
trials=24
limit=4.5
seed=0
reports=$(mktemp)
trap 'rm -f "$reports"' EXIT
{
  echo participant,group,orientation,trial,rt_s,timed_out
  while read -r participant group g_m; do
    done_trials=0
    for face in upright:3.4 inverted:3.55; do
      seed=$((seed + 1))
      "${RIVALRY:-rivalry}" simulate --paradigm bcfs --set g_m="$g_m" --set a="${face#*:}" --set sigma=0.001 \
        --set reaction_time=400ms --set reaction_sd=80ms --duration ${limit}s --trials $trials --seed $seed \
        --reports "$reports" >/dev/null </dev/null
      # A trial with no report timed out.
      awk -F, -v who="$participant,$group,${face%:*}" -v trials=$trials -v limit=$limit -v before=$done_trials '
        NR > 1 { time[$2] = $4 }
        END { for (n = 1; n <= trials; n++) printf "%s,%d,%.3f,%d\n", who, before + n, n in time ? time[n] : limit, !(n in time) }
      ' "$reports"
      done_trials=$((done_trials + trials))
    done
  done <<PARTICIPANTS
synthetic1 younger 1.76
synthetic2 younger 1.69
synthetic3 younger 1.73
synthetic4 younger 1.71
synthetic5 younger 1.78
synthetic6 younger 1.67
synthetic7 older 1.66
synthetic8 older 1.61
synthetic9 older 1.70
synthetic10 older 1.63
synthetic11 older 1.68
PARTICIPANTS
} >data/faces.csv
