name: Release

on:
  push:
    tags: ["v*"]

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, suffix: .exe }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      TARGET: ${{ matrix.target }}
      PACKAGE: numstep-${{ github.ref_name }}-${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup target add "$TARGET"
      - run: cargo build --profile dist --locked --target "$TARGET"
      - name: Pack the program with its manual page and completions
        run: |
          program="target/$TARGET/dist/numstep${{ matrix.suffix }}"
          test "$("$program" gcd 1071 1029 --result | tr -d '\r')" = 21
          mkdir "$PACKAGE"
          cp "$program" README.md LICENSE "$PACKAGE"
          "$program" man --lang en > "$PACKAGE/numstep.1"
          for shell in bash zsh fish powershell; do
            "$program" completions "$shell" --lang en > "$PACKAGE/completions.$shell"
          done
          if [ "$RUNNER_OS" = Windows ]; then
            7z a "$PACKAGE.zip" "$PACKAGE"
          else
            tar czf "$PACKAGE.tar.gz" "$PACKAGE"
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: |
            numstep-*.zip
            numstep-*.tar.gz

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes numstep-*
        env:
          GH_TOKEN: ${{ github.token }}
