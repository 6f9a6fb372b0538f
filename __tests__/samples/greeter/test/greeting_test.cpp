#include "greeting.h"

int main() { return greeting()[0] == 'H' ? 0 : 1; }
