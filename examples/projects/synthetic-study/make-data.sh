#!/bin/sh
# Makes the synthetic reports in data/ again. No person gave them.
# Run it in this folder, with RIVALRY set if the command is not on the PATH.
set -eu
seed=0
while read -r participant g_m; do
  for rate in 2.1 4.2 6.3; do
    seed=$((seed + 1))
    "${RIVALRY:-rivalry}" simulate --set g_m="$g_m" --set sigma=0.0004 --set gamma="${rate}dB/s" \
      --trials 8 --reports-per-trial 18 --contrast-limits --seed $seed \
      --participant "$participant" --reports "data/$participant-rate-$rate.csv" >/dev/null </dev/null
  done
done <<PARTICIPANTS
synthetic1 1.48
synthetic2 1.53
synthetic3 1.57
synthetic4 1.61
synthetic5 1.66
PARTICIPANTS
