/* Loaded before Wine, this gives every folder named "twin" the same id, as some virtual drives do. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int fstat64(int descriptor, struct stat64* status) {
  int (*real)(int, struct stat64*) = dlsym(RTLD_NEXT, "fstat64");
  const int result = real(descriptor, status);
  char link[64];
  char path[4096] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  if (readlink(link, path, sizeof path - 1) > 0 && strcmp(basename(path), "twin") == 0) status->st_ino = 42;
  return result;
}

int fstat(int descriptor, struct stat* status) { return fstat64(descriptor, (struct stat64*)status); }
