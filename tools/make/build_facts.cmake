# cmake -DSOURCE=... -DVERSION=... -DOUTPUT=... -P build_facts.cmake
# Runs at each build, and writes the version and the commit as a header. The file is touched only if they have changed.
function(ask_git answer)
  # The folder may belong to another user, as in a container. Only the project's own repository counts.
  execute_process(COMMAND git --no-optional-locks "--git-dir=${SOURCE}/.git" "--work-tree=${SOURCE}" ${ARGN}
                  WORKING_DIRECTORY "${SOURCE}" OUTPUT_VARIABLE output RESULT_VARIABLE result
                  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT result EQUAL 0)
    set(output unknown)
  endif()
  set(${answer} "${output}" PARENT_SCOPE)
endfunction()

ask_git(commit rev-parse HEAD)
string(SUBSTRING "${commit}" 0 12 commit)
# A new file counts only where the build would take it in.
ask_git(edited status --porcelain --untracked-files=no)
ask_git(added ls-files --others --exclude-standard -- assertions corpus/recipes engine reports suites tools)
if(NOT commit STREQUAL "unknown" AND NOT "${edited}${added}" STREQUAL "")
  string(APPEND commit -changed)
endif()
file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#define SIGCONFORM_VERSION "@VERSION@"
#define SIGCONFORM_COMMIT "@commit@"
]])
