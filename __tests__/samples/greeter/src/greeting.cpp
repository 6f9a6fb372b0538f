#include "greeting.h"

const char *greeting() { return "Hello"; }
