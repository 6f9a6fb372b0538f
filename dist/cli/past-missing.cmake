# cmany init passes this file as CMAKE_PROJECT_INCLUDE when the machine lacks a package. CMake then reports each missing
# package and goes on, so that its cache and its trace show the rest of the project. Nothing is generated.
include_guard(GLOBAL)

function(message)
  string(TOLOWER "${ARGV}" text)
  if(text MATCHES "^fatal_error;.*(found|find|missing|require|install)")
    list(REMOVE_AT ARGV 0)
    _message(SEND_ERROR ${ARGV})
  else()
    _message(${ARGV} "")
  endif()
endfunction()

# A macro, since the results belong in the caller's scope. Components may follow either keyword.
macro(find_package)
  set(_cmany_arguments "${ARGV};")
  string(REPLACE ";REQUIRED;" ";COMPONENTS;" _cmany_arguments "${_cmany_arguments}")
  _find_package(${_cmany_arguments})
  if("${ARGV};" MATCHES ";REQUIRED;" AND NOT ${ARGV0}_FOUND)
    _message(SEND_ERROR "Could NOT find ${ARGV0}")
  endif()
endmacro()
