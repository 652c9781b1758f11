// A driver that never answers. It starts a child, and then "hangs" or "exits". For half a minute that
// child adds to the file "beats".

#include <process.h>
#include <stdio.h>
#include <string.h>
#include <windows.h>

static void beat(void) {
    for (int count = 0; count < 600; count++) {
        FILE *file = fopen("beats", "a");
        fputc('.', file);
        fclose(file);
        Sleep(50);
    }
}

int main(int count, char **arguments) {
    if (count < 2) {
        beat();
        return 0;
    }
    _spawnl(_P_NOWAIT, arguments[0], "stray", NULL);
    Sleep(strcmp(arguments[1], "hangs") == 0 ? 30000 : 1000);
    return 0;
}
