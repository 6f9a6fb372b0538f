name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    name: Lint and test
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 20
      - run: npm ci
      - run: npm run lint && npm run generate -- --check
      - run: npm run bundle && git add dist && git diff --cached --exit-code --stat
      - run: npm test
      - run: npm run test:long

  engine:
    name: --engine ${{ matrix.engine }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: { engine: [docker, podman] }
    env:
      CMANY_ENGINE: ${{ matrix.engine }}
      CMANY_ARGS: >-
        -P __tests__/samples/greeter
        --builds "-c g++-9..10"
        --builds "-c clang++-16 --container debian:12 -v 'tsan: -X tsan'"
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - run: node dist/cli/index.js test
      - name: A second run neither installs nor compiles
        run: |
          node dist/cli/index.js test --verbose > second.log 2>&1
          if grep -E 'Building|apt-get' second.log; then exit 1; fi
      - name: What the builds wrote is the user's
        run: test -z "$(find build ! -user "$USER")"
      - name: Only cmany's images are removed
        run: |
          "$CMANY_ENGINE" pull docker.io/library/debian:12
          node dist/cli/index.js clean --images
          test -z "$("$CMANY_ENGINE" images --quiet --filter label=cmany.image=1)"
          "$CMANY_ENGINE" image inspect docker.io/library/debian:12 > /dev/null

  plan:
    name: Plan the sample
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - id: plan
        uses: ./
        with:
          command: plan
          project-dir: __tests__/samples/greeter
          test: true
          # So that two builds of one commit give the same bytes.
          args: --env ZERO_AR_DATE=1,SOURCE_DATE_EPOCH=1
          cache-key: ${{ github.run_id }}-${{ github.run_attempt }}
          systems: |
            linux
            mac
            windows: --env _CL_=/Brepro,_LINK_=/Brepro -V CMAKE_STATIC_LINKER_FLAGS=/Brepro -xc g++
            mingw: --runner windows-latest -ic g++
          compilers: |
            default
            g++: -xs mac
            g++-15: -is mac
            clang++: -is linux
            clang-cl: -V CMAKE_EXE_LINKER_FLAGS=/Brepro -C /Brepro -X /Brepro
            vs2022
            vs2026
          variants: |
            none
            shared: -V BUILD_SHARED_LIBS=ON -ic default
            make: -G "Unix Makefiles" -ic default -xs windows
            xcode: -G Xcode -ic default -is mac

  cold:
    name: ${{ matrix.name }}, cold
    needs: plan
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - uses: ./
        with:
          cache: write

  warm:
    name: ${{ matrix.name }}, warm
    needs: [plan, cold]
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - run: echo 'int edited;' >> __tests__/samples/greeter/src/greeting.cpp
      - id: build
        uses: ./
        with:
          cache: ${{ (startsWith(matrix.compiler, 'vs') || matrix.variant == 'xcode') && 'read' || 'verify' }}
          upload: false
      - name: Only the edited file is compiled, except with the generators that are not cached
        env:
          ACTUAL: ${{ steps.build.outputs.cache-hit }} ${{ steps.build.outputs.compiled }}
          EXPECTED: ${{ (startsWith(matrix.compiler, 'vs') || matrix.variant == 'xcode') && 'false 4' || 'true 1' }}
        run: test "$ACTUAL" = "$EXPECTED"
