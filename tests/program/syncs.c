/* Preloaded in place of fsync. It reports what is synced, and what the files `out` and `out.run` hold then. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

int fsync(int descriptor)
{
    struct stat synced, out;
    char record[4096] = "";
    FILE *file = fopen("out.run", "r");
    if (file) {
        fread(record, 1, sizeof record - 1, file);
        fclose(file);
    }
    if (fstat(descriptor, &synced) || stat("out", &out))
        return -1;
    fprintf(stderr, "%s: %ld bytes, %s\n",
            S_ISDIR(synced.st_mode) ? "folder" : synced.st_ino == out.st_ino ? "output" : synced.st_size ? "draft" : "empty draft",
            (long)out.st_size, !file ? "no record" : strstr(record, "\"finished\":true") ? "finished" : "unfinished");
    return 0;
}
