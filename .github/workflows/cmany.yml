# A whole C++ CI as one job of the caller's workflow. docs/workflow.md shows how to call it.
name: cmany

on:
  workflow_call:
    inputs:
      systems: { type: string, description: Operating systems }
      architectures: { type: string, description: Processors }
      compilers: { type: string, description: Compilers }
      build-types: { type: string, description: CMake build types }
      variants: { type: string, description: Named bundles of flags }
      presets: { type: string, description: 'Configure presets to add as variants, or "all"' }
      cmake-vars: { type: string, description: CMake cache variables }
      project-dir: { type: string, description: The folder that holds CMakeLists.txt }
      test: { type: boolean, default: false, description: Run CTest between build and install }
      package: { type: string, description: CPack generators to run }
      max-jobs: { type: string, description: Pack the builds into at most this many jobs }
      args: { type: string, description: 'Any other options, as on the command line' }
      submodules: { type: string, default: 'false', description: 'As in actions/checkout: true or recursive' }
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
      count: ${{ steps.plan.outputs.count }}
      names: ${{ steps.plan.outputs.names }}
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      # "uses: ./" would mean the caller's repository, so the action is checked out at this workflow's own commit.
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .cmany/action
          sparse-checkout: dist
          persist-credentials: false
      - id: plan
        uses: ./.cmany/action
        with:
          command: plan
          systems: ${{ inputs.systems }}
          architectures: ${{ inputs.architectures }}
          compilers: ${{ inputs.compilers }}
          build-types: ${{ inputs.build-types }}
          variants: ${{ inputs.variants }}
          presets: ${{ inputs.presets }}
          cmake-vars: ${{ inputs.cmake-vars }}
          project-dir: ${{ inputs.project-dir }}
          # Unless it is true, cmany.yml decides.
          test: ${{ inputs.test && 'true' || '' }}
          package: ${{ inputs.package }}
          max-jobs: ${{ inputs.max-jobs }}
          args: ${{ inputs.args }}

  build:
    name: ${{ matrix.name }}
    needs: plan
    if: needs.plan.outputs.count != '0'
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }} # zizmor: ignore[unpinned-images] the caller names the image
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          submodules: ${{ inputs.submodules }}
          persist-credentials: false
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .cmany/action
          sparse-checkout: dist
          persist-credentials: false
      - uses: ./.cmany/action

  # The one name that branch protection can require. It always runs, because a skipped job counts as passed.
  result:
    name: result
    needs: [plan, build]
    if: always()
    runs-on: ${{ inputs.runner }}
    steps:
      - name: Fail unless every build passed
        if: needs.plan.result != 'success' || (needs.build.result != 'success' && needs.plan.outputs.count != '0')
        run: exit 1
