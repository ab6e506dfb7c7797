# shellcheck shell=bash
# In an ASCII locale, Java cannot open a path with accents.
if [[ $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
  export LC_ALL=C.UTF-8
fi
