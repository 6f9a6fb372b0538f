#include "greeting.h"

char punctuation() { return '!'; }
