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

# Prints the path of the archive beside JAR, after making it if there is none for this jar and this
# Java. If it cannot be made, the file is missing or empty, and the window only opens later.
# Usage: archive_beside JAR
archive_beside() {
  local java=${JAVA_HOME:+$JAVA_HOME/bin/}java folder archive status=0
  folder=$(dirname "$1")
  archive=$folder/start-$(stat -L -c '%n %s %Y' "$1" "$(command -v "$java")" | cksum | tr ' ' -).jsa
  if [[ ! -e $archive && -w $folder ]]; then
    echo "Preparing a quick start ..." >&2
    rm -f "$folder"/start-*
    list_classes "$1" "$archive.list" &>/dev/null || status=$?
    if ((status == 0)) && "$java" -Xshare:dump -XX:SharedClassListFile="$archive.list" \
      -XX:SharedArchiveFile="$archive.part" -cp "$1" &>/dev/null; then
      mv "$archive.part" "$archive"
    elif ((status != 1)); then
      # A display that refuses (status 1) may work next time. Other failures are too slow to repeat.
      : >"$archive"
    fi
    rm -f "$archive.list" "$archive.part"
  fi
  echo "$archive"
}
