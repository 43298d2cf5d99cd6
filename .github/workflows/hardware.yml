# Builds the jar once, and tests it on hardware that .ci/run can only emulate. Also follows the README
# on Linux and macOS. All the work is done by commands that .ci/run calls too.
name: hardware
on: [push, workflow_dispatch]
permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    # A release is built on Debian 12, and Ubuntu's clang would give other bytes. RELEASING.md compares
    # the checksums, to show that the libraries tested here are the ones that get published.
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates maven openjdk-17-jdk-headless
      - uses: actions/checkout@v7
      - run: |
          jar=$(scripts/build-all)
          cp "$jar" groestl4j.jar
          cp java/cli/target/groestlsum.jar .
          scripts/library-checksums groestl4j.jar >libraries.sha256
      - uses: actions/upload-artifact@v7
        with:
          name: jar
          path: |
            groestl4j.jar
            groestlsum.jar
            libraries.sha256

  test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        host: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, macos-26, windows-2025, windows-11-arm]
    runs-on: ${{ matrix.host }}
    steps:
      - uses: actions/checkout@v7
      # Microsoft builds a JDK for all these hosts.
      - uses: actions/setup-java@v5
        with: { distribution: microsoft, java-version: 21 }
      - uses: actions/download-artifact@v8
        with: { name: jar }
      - run: scripts/test-jar groestl4j.jar
        shell: bash
      - run: java -jar groestlsum.jar --benchmark

  readme:
    strategy:
      fail-fast: false
      matrix:
        host: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, macos-26]
    runs-on: ${{ matrix.host }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: { distribution: microsoft, java-version: 21 }
      - run: scripts/groestlsum README.md
      # A jar with no native code would pass the other steps too.
      - run: scripts/groestlsum --kernels | grep ' chosen ' | grep -v '^java'
      - run: scripts/test
      - run: mvn install -DskipTests
