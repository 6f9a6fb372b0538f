paths:
  '**/cmany.yml':
    ignore:
      # The runner has these two; actionlint does not know them yet.
      - 'property "workflow_(repository|sha)" is not defined'
