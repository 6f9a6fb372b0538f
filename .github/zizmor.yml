rules:
  # It asks for "uses: $/", which the runner has behind a feature flag and which act and actionlint cannot read.
  # Each "uses: ./" here follows a checkout of the workflow's own commit.
  self-repository:
    disable: true
