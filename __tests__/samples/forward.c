/* A Windows program that runs COMMAND with its own arguments: it gives zig.exe's tools their usual names. */
#include <stdio.h>
#include <windows.h>

int main(void) {
  static char line[32768];
  const char *own = GetCommandLineA();
  const char *arguments = own[0] == '"' ? strchr(own + 1, '"') + 1 : own + strcspn(own, " ");
  STARTUPINFOA startup = {sizeof startup};
  PROCESS_INFORMATION process;
  DWORD status = 1;
  snprintf(line, sizeof line, "%s%s", COMMAND, arguments);
  if (!CreateProcessA(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &process)) return 127;
  WaitForSingleObject(process.hProcess, INFINITE);
  GetExitCodeProcess(process.hProcess, &status);
  return (int)status;
}
