# The top project() includes this file first when a build is cached. At each check and each download it asks cmany,
# through files in its own folder, and cmany answers with data, never with code. It leaves nothing in the tree, so when
# CMake runs again, it runs as it would without cmany.

set(_cmany_channel "${CMAKE_CURRENT_LIST_DIR}")
set_property(GLOBAL PROPERTY CMANY_CHANNEL "${_cmany_channel}")
set_property(GLOBAL PROPERTY CMANY_QUESTIONS 0)

file(READ "${_cmany_channel}/variable" _cmany_name)
get_property(_cmany_type CACHE "${_cmany_name}" PROPERTY TYPE)
if(NOT _cmany_type MATCHES "^UNINITIALIZED$")
  message(FATAL_ERROR "The project sets ${_cmany_name} too.")
endif()
unset("${_cmany_name}" CACHE)

# A function keeps the policies of its definition. Ours leave as many as possible unset, so that a check can take on
# those of its caller.
cmake_policy(PUSH)
if(CMAKE_VERSION VERSION_LESS 3.27)
  cmake_policy(VERSION 2.8.12)
elseif(CMAKE_VERSION VERSION_LESS 3.31)
  cmake_policy(VERSION 3.5)
else()
  cmake_policy(VERSION 3.10)
endif()
foreach(_cmany_policy CMP0053 CMP0054 CMP0057 CMP0218)
  if(POLICY ${_cmany_policy})
    cmake_policy(SET ${_cmany_policy} NEW)
  endif()
endforeach()

# Sends the caller's _cmany_question, and gives it _cmany_answer. A question is a series of fields, each ended by the
# character 30 and made of a name, the character 31 and a value. Each side writes its text, and then an empty file that
# says so. No file is renamed or removed while the other side may have it open, which Windows would refuse.
function(_cmany_ask kind)
  get_property(channel GLOBAL PROPERTY CMANY_CHANNEL)
  get_property(number GLOBAL PROPERTY CMANY_QUESTIONS)
  math(EXPR number "${number} + 1")
  set_property(GLOBAL PROPERTY CMANY_QUESTIONS ${number})
  file(WRITE "${channel}/${number}.question" "${kind}\n${_cmany_question}")
  file(TOUCH "${channel}/${number}.asked")
  set(tries 0)
  # An answer takes less time than starting a process that sleeps.
  while(NOT EXISTS "${channel}/${number}.answered")
    math(EXPR tries "${tries} + 1")
    if(tries GREATER 30000)
      message(FATAL_ERROR "cmany did not answer.")
    elseif(tries GREATER 10000)
      execute_process(COMMAND "${CMAKE_COMMAND}" -E sleep 0.005)
    endif()
  endwhile()
  file(READ "${channel}/${number}.answer" answer)
  set(_cmany_answer "${answer}" PARENT_SCOPE)
endfunction()

macro(_cmany_start_question)
  string(ASCII 30 _cmany_end)
  string(ASCII 31 _cmany_is)
  set(_cmany_question "")
endmacro()

# Every way into FetchContent reads the watched variable just before it downloads. cmany is only told of the download.
function(_cmany_download _cmany_variable _cmany_access)
  if(NOT _cmany_access MATCHES "^READ_ACCESS" OR NOT contentName OR NOT ARG_SOURCE_DIR OR NOT DEFINED ARG_QUIET)
    return()
  endif()
  get_property(_cmany_told GLOBAL PROPERTY "CMANY_DOWNLOAD ${ARG_SOURCE_DIR}")
  if(NOT _cmany_told)
    set_property(GLOBAL PROPERTY "CMANY_DOWNLOAD ${ARG_SOURCE_DIR}" TRUE)
    _cmany_start_question()
    foreach(_cmany_name contentName ARG_UNPARSED_ARGUMENTS ARG_SOURCE_DIR ARG_SUBBUILD_DIR FETCHCONTENT_BASE_DIR)
      string(APPEND _cmany_question "${_cmany_name}${_cmany_is}${${_cmany_name}}${_cmany_end}")
    endforeach()
    _cmany_ask(download)
  endif()
endfunction()
variable_watch(ARG_BINARY_DIR _cmany_download)

# Somebody who already wraps this command would be cut off from CMake's own by a second wrapper.
if(NOT COMMAND _try_compile)
  include("${_cmany_channel}/checks.cmake" NO_POLICY_SCOPE)
  include("${_cmany_channel}/detection.cmake" NO_POLICY_SCOPE)
endif()

# Lists the external projects, for the build to know their downloads and their trees.
function(_cmany_list_external directory)
  get_directory_property(targets DIRECTORY "${directory}" BUILDSYSTEM_TARGETS)
  _cmany_start_question()
  foreach(target IN LISTS targets)
    get_target_property(external ${target} _EP_IS_EXTERNAL_PROJECT)
    if(external)
      set(_cmany_question "name${_cmany_is}${target}${_cmany_end}")
      foreach(property SOURCE_DIR BINARY_DIR STAMP_DIR DOWNLOAD_DIR DOWNLOAD_NAME URL URL_HASH URL_MD5
              GIT_REPOSITORY GIT_TAG GIT_SHALLOW GIT_CONFIG SVN_REPOSITORY HG_REPOSITORY CVS_REPOSITORY
              DOWNLOAD_COMMAND UPDATE_COMMAND PATCH_COMMAND BUILD_COMMAND INSTALL_COMMAND BUILD_ENVIRONMENT_MODIFICATION)
        get_property(given TARGET ${target} PROPERTY _EP_${property} SET)
        get_property(value TARGET ${target} PROPERTY _EP_${property})
        if(given)
          string(APPEND _cmany_question "${property}${_cmany_is}${value}${_cmany_end}")
        endif()
      endforeach()
      file(APPEND "${CMAKE_BINARY_DIR}/CMakeFiles/cmany-external-projects.txt" "${_cmany_question}\n")
    endif()
  endforeach()
  get_directory_property(children DIRECTORY "${directory}" SUBDIRECTORIES)
  foreach(child IN LISTS children)
    _cmany_list_external("${child}")
  endforeach()
endfunction()

function(_cmany_after_project)
  if(COMMAND ExternalProject_Add)
    _cmany_list_external("${CMAKE_SOURCE_DIR}")
  endif()
  # The build system does not depend on a script that is gone.
  get_property(channel GLOBAL PROPERTY CMANY_CHANNEL)
  file(REMOVE "${channel}/cache-hook.cmake" "${channel}/checks.cmake" "${channel}/detection.cmake")
endfunction()
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _cmany_after_project)
cmake_policy(POP)
