#include "reel.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct reel {
  char label[REEL_BLOCK_SIZE];
  struct {
    int is_mark;
    char text[REEL_BLOCK_SIZE];
  } blocks[REEL_BLOCKS];
  int head, length;
};

reel_descriptor reel_open(const char *label) {
  reel_descriptor tape = label ? calloc(1, sizeof *tape) : NULL;
  if (tape) snprintf(tape->label, sizeof tape->label, "%s", label);
  return tape;
}

int reel_close(reel_descriptor tape) {
  int status = tape ? REEL_OK : REEL_NOT_OPEN;
  free(tape);
  return status;
}

int reel_rewind(reel_descriptor tape) {
  if (!tape) return REEL_NOT_OPEN;
  tape->head = 0;
  return REEL_OK;
}

static int put(reel_descriptor tape, int is_mark, const char *text) {
  if (!tape) return REEL_NOT_OPEN;
  if (tape->head == REEL_BLOCKS) return REEL_FULL;
  if (strlen(text) >= REEL_BLOCK_SIZE) return REEL_TOO_LONG;
  tape->blocks[tape->head].is_mark = is_mark;
  strcpy(tape->blocks[tape->head].text, text);
  tape->length = ++tape->head;
  return REEL_OK;
}

int reel_write(reel_descriptor tape, const char *text) { return put(tape, 0, text ? text : ""); }

int reel_write_mark(reel_descriptor tape) { return put(tape, 1, ""); }

int reel_read(reel_descriptor tape, char text[REEL_BLOCK_SIZE]) {
  if (!tape) return REEL_NOT_OPEN;
  if (tape->head == tape->length) return REEL_END;
  strcpy(text, tape->blocks[tape->head].text);
  return tape->blocks[tape->head++].is_mark ? REEL_MARK : REEL_OK;
}

int reel_skip_marks(reel_descriptor tape, int count) {
  char text[REEL_BLOCK_SIZE];
  while (count > 0) {
    int status = reel_read(tape, text);
    if (status == REEL_MARK) {
      --count;
    } else if (status != REEL_OK) {
      return status;
    }
  }
  return REEL_OK;
}

int reel_position(reel_descriptor tape, int *file, int *block) {
  int at;
  if (!tape) return REEL_NOT_OPEN;
  *file = *block = 0;
  for (at = 0; at < tape->head; ++at) {
    *file += tape->blocks[at].is_mark;
    *block = tape->blocks[at].is_mark ? 0 : *block + 1;
  }
  return REEL_OK;
}

const char *reel_label(reel_descriptor tape) { return tape ? tape->label : NULL; }
