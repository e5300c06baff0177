#!/bin/sh
#SBATCH --job-name=rivalry-sweep
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=01:00:00
#SBATCH --output=rivalry-sweep-%A_%a.log

# Computes one shard of a sweep in each task of a job array.
#
#   sbatch --array=1-N sweep.sbatch N FOLDER [arguments of 'rivalry sweep']
#
# Submit it again, for all tasks or for some, to finish what a time limit or a failure left: a shard goes on from its
# last whole row, and one that is whole is not computed again. N is an argument so that it stays the same then.
# Slurm's indices end at 1000 unless its administrator allows more. Task I computes shard I + SHARD_OFFSET, so:
#
#   SHARD_OFFSET=1000 sbatch --array=1-500 sweep.sbatch 1500 FOLDER ...
#
# Set RIVALRY to the command's path if it is not on the PATH.
set -eu
if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "Usage: sbatch --array=1-N sweep.sbatch N FOLDER [arguments of 'rivalry sweep']" >&2
  exit 2
fi
shards=$1
folder=$2
shift 2
offset=${SHARD_OFFSET:-0}
case $offset in
  *[!0-9]* | 0?*) echo "sweep.sbatch: SHARD_OFFSET is '$offset'. Give a whole number with no leading zero, such as 1000." >&2 && exit 2 ;;
esac

# Java would size its heap by the whole node where Slurm sets no memory limit of its own.
export RIVALRY_JAVA_OPTIONS="${RIVALRY_JAVA_OPTIONS:--Xmx512m}"
exec "${RIVALRY:-rivalry}" sweep "$@" --shard "$((SLURM_ARRAY_TASK_ID + offset))/$shards" --out "$folder" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
