name: Tests and installers

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-26]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: releng/verify
      # The rest of releng/verify needs Linux. Here the installers' job tries the built product.
      - if: runner.os != 'Linux'
        run: releng/mvn -B -ntp --fail-at-end clean verify
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-reports-${{ matrix.os }}
          path: bundles/*/target/surefire-reports

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu that is not being retired, so that the package installs on the most systems.
          - { os: ubuntu-24.04, name: linux, trial: deb }
          - { os: windows-2025, name: windows, trial: windows }
          - { os: macos-26, name: macos-aarch64, trial: macos }
          - { os: macos-26-intel, name: macos-x86_64, trial: macos }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Windows'
        run: |
          choco install nsis --yes --no-progress
          echo 'C:\Program Files (x86)\NSIS' >>"$GITHUB_PATH"
      - run: releng/package
      - run: releng/try-installer ${{ matrix.trial }}
      - uses: actions/upload-artifact@v7
        with:
          name: rivalry-${{ matrix.name }}
          path: product/target/installers
