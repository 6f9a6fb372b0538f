# A step of a FetchContent download; see cache-hook.cmake. With SAVE it runs in the sources before they are patched,
# and archives them if they are pinned. With RESTORE it takes the place of the download.

if(RESTORE)
  file(REMOVE_RECURSE "${SOURCES}")
  file(MAKE_DIRECTORY "${SOURCES}")
  execute_process(COMMAND "${CMAKE_COMMAND}" -E tar xf "${RESTORE}" WORKING_DIRECTORY "${SOURCES}"
                  COMMAND_ERROR_IS_FATAL ANY)
  # git takes a file with another inode for changed, and "git apply --index" then refuses it.
  if(EXISTS "${SOURCES}/.git")
    execute_process(COMMAND git update-index -q --refresh WORKING_DIRECTORY "${SOURCES}" OUTPUT_QUIET ERROR_QUIET)
  endif()
  return()
endif()

get_filename_component(store "${SAVE}" DIRECTORY)
if(EXISTS "${SAVE}" OR NOT IS_DIRECTORY "${store}")
  return()
endif()
if(DEFINED TAG)
  # Like a commit, a tag is taken to stay where it is. A branch is not.
  execute_process(COMMAND git rev-parse --symbolic-full-name "${TAG}" OUTPUT_VARIABLE ref RESULT_VARIABLE failed ERROR_QUIET)
  if(failed OR NOT (ref MATCHES "^refs/tags/" OR (ref STREQUAL "" AND TAG MATCHES "^[0-9a-fA-F]+$")))
    return()
  endif()
endif()
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf "${SAVE}" --format=pax . RESULT_VARIABLE failed)
if(failed)
  file(REMOVE "${SAVE}")
endif()
