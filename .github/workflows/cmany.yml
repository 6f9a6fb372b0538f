# A whole C++ CI as one job of the caller's workflow. docs/workflow.md shows how to call it.
# "npm run generate" writes the marked lines from src/spec/option-table.ts.
name: cmany

on:
  workflow_call:
    inputs:
      # generated: inputs
      systems: { type: string, description: "Operating systems, or runners' labels" }
      architectures: { type: string, description: 'Processors' }
      compilers: { type: string, description: 'Compilers, by name or path, or a range of versions' }
      build-types: { type: string, description: 'CMake build types' }
      standards: { type: string, description: 'C++ or C standards' }
      variants: { type: string, description: 'Named sets of flags' }
      presets: { type: string, description: 'Configure presets to add as variants, or "all"' }
      builds:
        { type: string, description: 'Sub-matrices, one per line. Each overrides the top-level settings' }
      cmake-vars: { type: string, description: 'CMake cache variables, as for cmake -D' }
      project-dir: { type: string, description: 'The directory that holds CMakeLists.txt' }
      test: { type: string, description: 'Run CTest between build and install' }
      package: { type: string, description: 'CPack generators to run' }
      prepare:
        { type: string, description: 'A shell script to run in the source directory, before configuring' }
      no-install: { type: string, description: 'Do not install' }
      consumer: { type: string, description: 'A CMake project to build and test against a relocated install' }
      cmake-version: { type: string, description: 'The CMake to fetch from PyPI, or latest' }
      timeout: { type: string, description: 'Minutes that one build may take' }
      optional: { type: string, description: 'Show a failure as a warning, and fail nothing' }
      allow-overrides:
        { type: string, description: 'Accept that the project replaces the compiler, build type or standard' }
      max-jobs: { type: string, description: 'Pack the builds into at most this many jobs' }
      job-per:
        {
          type: string,
          description: 'One job for each build, or for all builds that share a runner, a container and a compiler',
        }
      cover:
        {
          type: string,
          description: 'pairs builds a subset that covers every pair of values, such as clang with Debug',
        }
      # end
      report: { type: boolean, default: true, description: Sum all builds up in the last job }
      args: { type: string, description: 'Any other options, as on the command line' }
      submodules: { type: string, default: 'false', description: 'As in actions/checkout: true or recursive' }
      fetch-depth:
        { type: number, default: 1, description: 'As in actions/checkout: 0 for all history and tags' }
      runner: { type: string, default: ubuntu-latest, description: The runner of the first and the last job }
    outputs:
      names:
        description: The planned names, as a JSON list
        value: ${{ jobs.plan.outputs.names }}

permissions: {}

jobs:
  plan:
    name: plan
    runs-on: ${{ inputs.runner }}
    permissions:
      contents: read
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      report-matrix: ${{ steps.plan.outputs.report-matrix }}
      count: ${{ steps.plan.outputs.count }}
      names: ${{ steps.plan.outputs.names }}
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      # "uses: ./" would mean the caller's repository, so the action is checked out at this workflow's own commit.
      # Not in cone mode: before 2.37, git would leave action.yml out.
      - id: action
        if: ${{ job.workflow_repository != '' }}
        continue-on-error: true
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .cmany/action
          sparse-checkout: |
            /action.yml
            /dist/
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - name: Explain why the action is missing
        if: steps.action.outcome != 'success'
        shell: bash
        run: |
          echo '::error::This workflow must be called from a public repository on github.com, so that it can check its action out. From a private copy or on Enterprise Server, use the action in two jobs of your own.'
          exit 1
      - id: plan
        uses: ./.cmany/action
        with:
          command: plan
          # generated: with
          systems: ${{ inputs.systems }}
          architectures: ${{ inputs.architectures }}
          compilers: ${{ inputs.compilers }}
          build-types: ${{ inputs.build-types }}
          standards: ${{ inputs.standards }}
          variants: ${{ inputs.variants }}
          presets: ${{ inputs.presets }}
          builds: ${{ inputs.builds }}
          cmake-vars: ${{ inputs.cmake-vars }}
          project-dir: ${{ inputs.project-dir }}
          test: ${{ inputs.test }}
          package: ${{ inputs.package }}
          prepare: ${{ inputs.prepare }}
          no-install: ${{ inputs.no-install }}
          consumer: ${{ inputs.consumer }}
          cmake-version: ${{ inputs.cmake-version }}
          timeout: ${{ inputs.timeout }}
          optional: ${{ inputs.optional }}
          allow-overrides: ${{ inputs.allow-overrides }}
          max-jobs: ${{ inputs.max-jobs }}
          job-per: ${{ inputs.job-per }}
          cover: ${{ inputs.cover }}
          # end
          report: ${{ inputs.report }}
          args: ${{ inputs.args }}

  build:
    name: ${{ matrix.name }}
    needs: plan
    if: needs.plan.outputs.count != '0'
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container_with_options || matrix.container }} # zizmor: ignore[unpinned-images] the caller names the image
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      # Without git, the checkout has no history and no submodules. So in a container set-up comes first, and brings git
      # together with the compiler. The project's checkout then empties the workspace.
      - if: matrix.container
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .cmany/action
          sparse-checkout: |
            /action.yml
            /dist/
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - name: Set the container up
        if: matrix.container
        uses: ./.cmany/action
        with:
          command: setup
      - name: Install git, where set-up is off or has no apt
        if: matrix.container
        timeout-minutes: 10
        shell: sh
        run: |
          command -v git || (apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends git ca-certificates) ||
            apk add git || dnf install -y git || zypper --non-interactive install git || pacman -Sy --noconfirm git ||
            echo '::warning::This image has no git, so the checkout has no history and no submodules.'
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          submodules: ${{ inputs.submodules }}
          fetch-depth: ${{ inputs.fetch-depth }}
          persist-credentials: false
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .cmany/action
          sparse-checkout: |
            /action.yml
            /dist/
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - uses: ./.cmany/action

  # The one name that branch protection can require. It always runs, because a skipped job counts as passed.
  result:
    name: result
    needs: [plan, build]
    if: always()
    runs-on: ${{ inputs.runner }}
    permissions:
      contents: read
    steps:
      # The jobs' own results decide, so that a record that was lost on its way fails nothing.
      - id: action
        if: inputs.report && needs.plan.result == 'success'
        continue-on-error: true
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .cmany/action
          sparse-checkout: |
            /action.yml
            /dist/
          sparse-checkout-cone-mode: false
          persist-credentials: false
      - name: Report
        if: steps.action.outcome == 'success'
        continue-on-error: true
        uses: ./.cmany/action
        with:
          command: report
          matrix: ${{ needs.plan.outputs.report-matrix }}
      - name: Fail unless every build passed
        if: always() && (needs.plan.result != 'success' || (needs.build.result != 'success' && needs.plan.outputs.count != '0'))
        run: exit 1
