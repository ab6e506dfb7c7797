# shellcheck shell=bash
# A class-data archive holds the window's classes parsed and verified, and so shortens each start.
# It fits one Java and one jar in one place. Java starts without an archive that does not fit.

# Writes the classes that the window loads to LIST. Needs a display, but shows nothing on it.
# Usage: list_classes JAR LIST
list_classes() {
  local scratch status=0
  scratch=$(mktemp -d)
  timeout 60 "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:DumpLoadedClassList="$2" -cp "$1" \
    org.risplanner.ui.ClassArchiveRun "$scratch" </dev/null || status=$?
  rm -rf "$scratch"
  return $status
}

# Prints the path that the archive for JAR and this Java has, or will have.
# Usage: archive_beside JAR
archive_beside() {
  local java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  echo "$(dirname "$1")/start-$(stat -L -c '%n %s %Y' "$1" "$(command -v "$java")" | cksum | tr ' ' -).jsa"
}

# If it cannot be made, the file is missing or empty, and the window only opens later.
# Usage: make_archive JAR ARCHIVE
make_archive() {
  local java=${JAVA_HOME:+$JAVA_HOME/bin/}java status=0
  [[ ! -e $2 ]] || return 0
  rm -f "$(dirname "$1")"/start-*
  list_classes "$1" "$2.list" || status=$?
  if ((status == 0)) && "$java" -Xshare:dump -XX:SharedClassListFile="$2.list" \
    -XX:SharedArchiveFile="$2.part" -cp "$1"; then
    mv "$2.part" "$2"
  elif ((status != 1)); then
    # A display that refuses (status 1) may work next time. Other failures are too slow to repeat.
    : >"$2"
  fi
  rm -f "$2.list" "$2.part"
}

# Makes it for the next start: in the background, once this window is open, and at the least priority.
# Usage: make_archive_later JAR ARCHIVE
make_archive_later() {
  [[ -w $(dirname "$1") ]] || return 0
  (
    # The lock on the jar keeps a second start from making it too.
    if command -v flock >/dev/null; then flock --nonblock 9 || exit 0; fi
    renice 19 -p $BASHPID || true
    sleep 8
    make_archive "$1" "$2"
  ) 9<"$1" </dev/null &>/dev/null &
}
