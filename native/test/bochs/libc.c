/* The parts of a C library that the tests use, for a machine with no operating system. */
#include "machine.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

enum { CONSOLE_PORT = 0xe9, SHUTDOWN_PORT = 0x8900, PAGE = 4096 };

int main(void);
void *stderr;

static void send(uint16_t port, const char *text) {
  for (; *text; text++) {
    __asm__ volatile("outb %0, %1" : : "a"(*text), "d"(port));
  }
}

void exit(int status) {
  send(CONSOLE_PORT, status == 0 ? "exit: success\n" : "exit: failure\n");
  for (;;) {
    send(SHUTDOWN_PORT, "Shutdown");
  }
}

__attribute__((section(".start"))) void start(void) { exit(main()); }

void *memcpy(void *to, const void *from, size_t size) {
  void *at = to;
  __asm__ volatile("rep movsb" : "+D"(at), "+S"(from), "+c"(size) : : "memory");
  return to;
}

void *memset(void *to, int value, size_t size) {
  void *at = to;
  __asm__ volatile("rep stosb" : "+D"(at), "+c"(size) : "a"(value) : "memory");
  return to;
}

int memcmp(const void *a, const void *b, size_t size) {
  int difference = 0;
  for (size_t i = 0; i < size && difference == 0; i++) {
    difference = ((const uint8_t *)a)[i] - ((const uint8_t *)b)[i];
  }
  return difference;
}

int strcmp(const char *a, const char *b) {
  for (; *a && *a == *b; a++, b++) {
  }
  return *a - *b;
}

int rand(void) {
  static uint64_t state;
  state = state * 6364136223846793005u + 1;
  return (int)(state >> 33);
}

/* Supports only %s, %d, %zu and %02x, and prints every number as unsigned. */
static void format_to(char *out, const char *format, va_list values) {
  for (; *format; format++) {
    if (*format != '%') {
      *out++ = *format;
    } else if (*++format == 's') {
      for (const char *text = va_arg(values, const char *); *text;) {
        *out++ = *text++;
      }
    } else {
      int is_hex = *format == '0';
      size_t value = *format == 'z' ? va_arg(values, size_t) : va_arg(values, unsigned);
      size_t base = is_hex ? 16 : 10, place = is_hex ? 16 : 1;
      format += is_hex ? 2 : *format == 'z';
      while (value / place >= base) {
        place *= base;
      }
      for (; place > 0; place /= base) {
        *out++ = "0123456789abcdef"[value / place % base];
      }
    }
  }
  *out = '\0';
}

#define FORMAT_TO(out)                                                                             \
  va_list values;                                                                                  \
  va_start(values, format);                                                                        \
  format_to(out, format, values);                                                                  \
  va_end(values)

static char line[1024];

int snprintf(char *out, size_t size, const char *format, ...) {
  FORMAT_TO(out);
  return (int)size - 1;
}

int printf(const char *format, ...) {
  FORMAT_TO(line);
  send(CONSOLE_PORT, line);
  return 0;
}

int fprintf(void *stream, const char *format, ...) {
  (void)stream;
  FORMAT_TO(line);
  send(CONSOLE_PORT, line);
  return 0;
}

int fputc(int character, void *stream) {
  return fprintf(stream, "%s", (char[]){(char)character, '\0'});
}

/*
 * This table maps the memory from MAPPINGS on, in pages of 4 KiB. Each page faults until mprotect
 * makes it accessible.
 */
static _Alignas(PAGE) volatile uint64_t page_table[512];

long sysconf(int page_size) {
  (void)page_size;
  return PAGE;
}

void *mmap(void *hint, size_t size) {
  static uintptr_t next = MAPPINGS;
  volatile uint64_t *volatile directory = (uint64_t *)PAGE_DIRECTORY;
  (void)hint;
  directory[MAPPINGS >> 21] = (uintptr_t)page_table + WRITABLE;
  next += size;
  return (void *)(next - size);
}

int mprotect(void *start, size_t size) {
  for (uintptr_t page = (uintptr_t)start; page < (uintptr_t)start + size; page += PAGE) {
    page_table[(page - MAPPINGS) / PAGE] = page + WRITABLE;
  }
  return 0;
}
