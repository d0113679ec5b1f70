// The floor for a batch: opens, reads and closes FOLDER/000/000000.bin and so on, on two threads.
// usage: read_files FOLDER COUNT
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Share {
  const char* folder;
  long first;
  long end;
};

static void* read_share(void* given) {
  const struct Share* share = given;
  char path[4096];
  char content[65536];
  for (long index = share->first; index < share->end; ++index) {
    snprintf(path, sizeof path, "%s/%03ld/%06ld.bin", share->folder, index / 1000, index);
    const int file = open(path, O_RDONLY);
    if (file < 0 || read(file, content, sizeof content) <= 0 || close(file) != 0) exit(1);
  }
  return NULL;
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const long count = strtol(argv[2], NULL, 10);
  struct Share shares[] = {{argv[1], 0, count / 2}, {argv[1], count / 2, count}};
  pthread_t second;
  if (pthread_create(&second, NULL, read_share, &shares[1]) != 0) return 1;
  read_share(&shares[0]);
  return pthread_join(second, NULL);
}
