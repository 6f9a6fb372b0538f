#pragma once

const char *greeting();
char punctuation();
