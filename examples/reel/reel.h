/* A tape in memory: blocks of text, divided into files by marks. As on a real tape, writing ends the tape there. */
#ifndef REEL_H
#define REEL_H

#define REEL_BLOCKS 64
#define REEL_BLOCK_SIZE 80

/* What the functions return. */
enum { REEL_OK, REEL_MARK, REEL_END, REEL_FULL, REEL_TOO_LONG, REEL_NOT_OPEN };

typedef struct reel *reel_descriptor;

reel_descriptor reel_open(const char *label);
int reel_close(reel_descriptor tape);
int reel_rewind(reel_descriptor tape);
int reel_write(reel_descriptor tape, const char *text);
int reel_write_mark(reel_descriptor tape);
int reel_skip_marks(reel_descriptor tape, int count);
int reel_read(reel_descriptor tape, char text[REEL_BLOCK_SIZE]);
int reel_position(reel_descriptor tape, int *file, int *block);
const char *reel_label(reel_descriptor tape);

#endif
