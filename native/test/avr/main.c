#include "board.h"
#include "tests.h"

int main(void) {
  start_board();
  test_digests();
  test_interface();
  test_calling_convention();
  test_interrupts();
  test_costs();
  stop_board();
}
