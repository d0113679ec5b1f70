/* A supplier's program for the tests under Wine. Its first argument says how it behaves. */
#include <process.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <windows.h>

int main(int count, char** words) {
  if (strcmp(words[1], "crash") == 0) return *(volatile int*)0;
  if (strcmp(words[1], "abort") == 0) abort();
  if (strcmp(words[1], "echo") == 0) {
    for (int i = 2; i < count - 2; ++i) printf("<%s>", words[i]);
    return -1;
  }
  if (strcmp(words[1], "id-of") == 0) {
    BY_HANDLE_FILE_INFORMATION about = {0};
    GetFileInformationByHandle(CreateFileA(words[2], 0, 0, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL),
                               &about);
    return printf("%lu", about.nFileIndexLow) < 0;
  }
  if (strcmp(words[1], "hang") == 0) _spawnl(_P_NOWAIT, "supplier.exe", "supplier", "child-of-the-supplier", NULL);
  if (strcmp(words[1], "child-of-the-supplier") == 0) fclose(fopen("started", "w"));
  sleep(600);
  return 0;
}
