#include <stdio.h>

#include "greeting.h"

int main() { printf("%s, world%c\n", greeting(), punctuation()); }
