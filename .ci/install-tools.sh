#!/usr/bin/env bash
# Installs the Debian packages that CI needs and the machine lacks.
set -euo pipefail

missing=()
command -v mvn >/dev/null || missing+=(maven openjdk-17-jdk-headless)
for tool in chromium jq python3 shellcheck unzip; do
  command -v "$tool" >/dev/null || missing+=("$tool")
done
python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv)
command -v pgrep >/dev/null || missing+=(procps)
if [ ${#missing[@]} -gt 0 ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
fi
