version: 1
x-common: &common
  cmake_vars: { VERSION: 1.10, FLAG: ON }
project:
  <<: *common
  build_types: [Debug, Release]
  test: yes
  runner: [self-hosted, big]
  variants:
    - none
    - fast: -X O3
    - checked: { defines: CHECKED=1 LEVEL=2, <<: *common }
    - 'both: @fast -X strict'
flag_aliases:
  strict: { 'gcc,clang': -Wall -Werror, vs: /W4 /WX }
