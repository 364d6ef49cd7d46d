#!/usr/bin/env bash
# A worker in each task of a SLURM array. The tasks inherit REGRETLAB_REDIS_URL and
# REGRETLAB_REDIS_PASSWORD from the shell that runs sbatch.
#SBATCH --job-name=regretlab
#SBATCH --array=1-10
#SBATCH --cpus-per-task=8
#SBATCH --mem-per-cpu=1G
#SBATCH --time=01:00:00
#SBATCH --signal=B:TERM@60
#SBATCH --requeue
set -euo pipefail

# With exec, the signal that SLURM sends before the time limit reaches the worker itself.
exec regretlab worker --threads "${SLURM_CPUS_PER_TASK:-1}" --idle-exit "${IDLE_EXIT:-5m}"
