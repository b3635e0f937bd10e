# Builds and tries the packages of every platform. A version's tag also drafts a GitHub release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    name: ${{ matrix.platform }}
    # Class data can be made only on the platform that it is for.
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - {platform: darwin-arm64, runner: macos-15}
          - {platform: darwin-x64, runner: macos-15-intel}
          - {platform: linux-arm64, runner: ubuntu-24.04-arm}
          - {platform: linux-x64, runner: ubuntu-24.04}
          - {platform: win32-x64, runner: windows-2025}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: '25'
      - uses: actions/setup-node@v4
        with:
          node-version: '22'
      - run: mvn --batch-mode --no-transfer-progress -Pdist -Dquick -Dmaven.test.skip "-Ddist.jdk=$JAVA_HOME" package
      - run: node src/npm/test/install.mjs target/npm
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          if-no-files-found: error
          path: |
            target/npm/kitsmith-${{ matrix.platform }}-*.tgz
            target/kitsmith-*-${{ matrix.platform }}.*
      - name: Upload the package that is the same for every platform
        if: matrix.platform == 'linux-x64'
        uses: actions/upload-artifact@v4
        with:
          name: kitsmith
          if-no-files-found: error
          path: target/npm/kitsmith-[0-9]*.tgz

  draft:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          test -f "files/kitsmith-${GITHUB_REF_NAME#v}.tgz" || { echo "The tag is not the version in pom.xml."; exit 1; }
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes files/kitsmith-* files/npm/*.tgz
