# A whole C++ CI as one job of the caller's workflow. docs/workflow.md shows how to call it.
name: cmany

on:
  workflow_call:
    inputs:
      systems: { type: string, description: Operating systems }
      architectures: { type: string, description: Processors }
      compilers: { type: string, description: Compilers }
      build-types: { type: string, description: CMake build types }
      standards: { type: string, description: Language standards }
      variants: { type: string, description: Named bundles of flags }
      presets: { type: string, description: 'Configure presets to add as variants, or "all"' }
      builds: { type: string, description: 'Rows of builds, one on each line' }
      cover: { type: string, description: 'all, or pairs' }
      cmake-vars: { type: string, description: CMake cache variables }
      project-dir: { type: string, description: The folder that holds CMakeLists.txt }
      test: { type: boolean, default: false, description: Run CTest between build and install }
      package: { type: string, description: CPack generators to run }
      prepare: { type: string, description: A shell command to run before configuring }
      consumer: { type: string, description: A CMake project to build against the install tree }
      cmake-version: { type: string, description: The CMake to use }
      timeout: { type: string, description: Minutes that one build may take }
      no-install: { type: boolean, default: false, description: Do not install }
      optional: { type: boolean, default: false, description: A failed build fails nothing }
      allow-overrides: { type: boolean, default: false, description: Accept what the project replaces }
      report: { type: boolean, default: true, description: Sum all builds up in the last job }
      max-jobs: { type: string, description: Pack the builds into at most this many jobs }
      job-per: { type: string, description: 'build, or compiler' }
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
          systems: ${{ inputs.systems }}
          architectures: ${{ inputs.architectures }}
          compilers: ${{ inputs.compilers }}
          build-types: ${{ inputs.build-types }}
          standards: ${{ inputs.standards }}
          variants: ${{ inputs.variants }}
          presets: ${{ inputs.presets }}
          builds: ${{ inputs.builds }}
          cover: ${{ inputs.cover }}
          cmake-vars: ${{ inputs.cmake-vars }}
          project-dir: ${{ inputs.project-dir }}
          # Unless these are true, cmany.yml decides.
          test: ${{ inputs.test && 'true' || '' }}
          no-install: ${{ inputs.no-install && 'true' || '' }}
          optional: ${{ inputs.optional && 'true' || '' }}
          allow-overrides: ${{ inputs.allow-overrides && 'true' || '' }}
          report: ${{ inputs.report }}
          prepare: ${{ inputs.prepare }}
          consumer: ${{ inputs.consumer }}
          cmake-version: ${{ inputs.cmake-version }}
          timeout: ${{ inputs.timeout }}
          package: ${{ inputs.package }}
          max-jobs: ${{ inputs.max-jobs }}
          job-per: ${{ inputs.job-per }}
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
